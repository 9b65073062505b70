package cpms.ocpp.operations;

import cpms.core.chargers.Sample;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The settings that the ledger depends on. They are found by parts of their names, so that the keys of 1.6, the variables
 * of 2.0.1 and what vendors tend to call theirs are all caught. It errs towards refusing.
 */
final class SettingRules {

    /** With no cure of its own, a setting may be changed once its charger has been released. */
    record Rule(
            Pattern names,
            Predicate<String> harmless,
            String harm,
            @Nullable String cure) {}

    private static final List<Rule> RULES = List.of(
            rule(
                    "authorizationkey|basicauthpassword",
                    value -> false,
                    "would lock the charger out",
                    "have cpms give it a new password, which changes both ends"),
            rule(
                    "metervalues?sampleinterval|txupdatedinterval",
                    value -> isWithin(value, 1, Sample.INTERVAL.toSeconds()),
                    "would make readings too rare to show a charger that disobeys",
                    "give from 1 to " + Sample.INTERVAL.toSeconds() + " seconds"),
            rule(
                    "metervalues?sampleddata|txupdatedmeasurands",
                    value -> items(value).containsAll(List.of("Energy.Active.Import.Register", "Power.Active.Import")),
                    "would take away readings that the ledger needs",
                    "list Energy.Active.Import.Register and Power.Active.Import too"),
            rule(
                    "minimumstatusduration",
                    value -> isWithin(value, 0, 2),
                    "would hold back the statuses that the ledger needs",
                    "give from 0 to 2 seconds"),
            rule(
                    "txstartpoint",
                    value -> !Collections.disjoint(
                            items(value), List.of("EVConnected", "Authorized", "PowerPathClosed")),
                    "would let energy flow before a transaction has begun",
                    "list EVConnected, Authorized or PowerPathClosed"),
            rule(
                    "txstoppoint",
                    value -> !plain(value).contains("energytransfer"),
                    "would end the transaction at every pause",
                    "leave EnergyTransfer out"),
            rule(
                    "ignored?profile|profilepurpose",
                    String::isBlank,
                    "would have the charger ignore profiles that hold its cars back",
                    "leave it empty"),
            rule(
                    "(?<!con)current|power|limit|ampere|amps|watt|voltage|supplyphases|numberofphases",
                    value -> false,
                    "may change how much the charger draws, which the ledger takes from its rating",
                    "change the rating in cpms first, and then the setting at the charger"),
            rule(
                    "sampleddatactrlrenabled|smartcharging(ctrlr)?enabled?$",
                    value -> value.equals("true"),
                    "can switch smart charging or readings off",
                    null),
            rule(
                    "smartcharg(?!ing(ctrlr)?(enabled?|ignoredprofilepurposesoffline)$)|charg(e|ing)(profile|schedule|mode|rate)|(tx|default)profile"
                            + "|load(balanc|manag)|dlm"
                            + "|failsafe|fallback|random(i[sz]ed)?delay|free(vend|mode|charg)|standalone|3to1",
                    value -> false,
                    "can keep the charger from following its profiles",
                    null),
            rule(
                    "clock(?!aligned)|ntp(server|source|host|enabled)|time(source|offset|zone)|(date|system)time|utcoffset"
                            + "|daylight",
                    value -> false,
                    "can move the charger's clock, and its plans with it",
                    null),
            rule(
                    "url|(?<!sec)uri(?!ng)|endpoint|back(end|office)|centralsystem|csms|server|host|network(configuration|profile)(?!connectionattempts)"
                            + "|identity|charge(box|point)id|ocpp(commctrlr)?(enabled|version|mode)",
                    value -> false,
                    "can move the charger to another backend",
                    null));

    private SettingRules() {}

    /** The first rule that this change breaks, if any. Those that a release does not lift come first. */
    static Optional<Rule> against(String key, String value) {
        String name = plain(key);
        return RULES.stream()
                .filter(rule -> rule.names().matcher(name).find())
                .filter(rule -> !rule.harmless().test(value))
                .findFirst();
    }

    /** Without what a lenient charger may pass over: letter case, spaces and punctuation. */
    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static Rule rule(String names, Predicate<String> harmless, String harm, @Nullable String cure) {
        return new Rule(Pattern.compile(names), harmless, harm, cure);
    }

    private static boolean isWithin(String value, long least, long most) {
        return value.matches("\\d{1,9}") && Long.parseLong(value) >= least && Long.parseLong(value) <= most;
    }

    private static List<String> items(String value) {
        return Stream.of(value.split(",", -1)).map(String::strip).toList();
    }
}
