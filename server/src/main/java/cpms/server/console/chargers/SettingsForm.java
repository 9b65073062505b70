package cpms.server.console.chargers;

import cpms.config.Durations;
import cpms.config.settings.Login;
import cpms.config.settings.Network;
import cpms.config.settings.Settings;
import cpms.config.tls.TlsFiles;
import cpms.core.settings.Care;
import cpms.core.settings.ChargerSettings;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import cpms.server.web.Json;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The values of {@code chargers/settingsFields.jte}, named as the API takes them. Null and empty leave a field empty. */
public record SettingsForm(
        BigDecimal kw,
        int phases,
        int outlets,
        String wiring,
        @Nullable String circuit,
        String settle,
        int securityProfile,
        String network,
        String certificateName,
        Steering control,
        Sparing care) {

    /** The commonest charger in a depot. */
    public static final SettingsForm USUAL = of(new ChargerSettings("", 11_000, 3, 230, 1), null, Login.USUAL);

    /** The fields under {@code control}. */
    public record Steering(
            String strategy, String unit, boolean wholeNumbers, boolean relative, boolean defaultPerOutlet) {}

    /** The fields under {@code care}. */
    public record Sparing(String minOn, String minOff, String maxPauses, String firstTurn) {}

    /** What the settings file lets the form offer. The circuits are by site. */
    public record Choices(Map<String, List<String>> circuits, boolean hasTls, boolean hasChargerCa) {
        static Choices of(Settings settings) {
            Map<String, List<String>> circuits = new LinkedHashMap<>();
            settings.sites().stream()
                    .map(Settings.Site::supply)
                    .filter(supply -> !supply.paths().isEmpty())
                    .forEach(supply -> circuits.put(
                            supply.site(),
                            supply.paths().keySet().stream().sorted().toList()));
            return new Choices(
                    circuits,
                    settings.tls().ports().contains(TlsFiles.Port.OCPP),
                    settings.tls().chargerCa() != null);
        }

        Choices at(String site) {
            List<String> own = circuits.get(site);
            return new Choices(own == null ? Map.of() : Map.of(site, own), hasTls, hasChargerCa);
        }
    }

    static SettingsForm of(ChargerSettings charger, @Nullable String circuit, Login login) {
        Control control = charger.control();
        Care care = charger.care();
        return new SettingsForm(
                Json.kilo(charger.ratedW()),
                charger.phases(),
                charger.outlets(),
                charger.wiring().size() == Phase.values().length
                        ? ""
                        : charger.wiring().stream().sorted().map(Phase::name).collect(Collectors.joining(" ")),
                circuit,
                unlessZero(charger.settle()),
                login.securityProfile(),
                login.networks().stream().map(Network::toString).collect(Collectors.joining(" ")),
                Objects.toString(login.certificateName(), ""),
                new Steering(
                        Json.word(control.strategy()),
                        Objects.toString(control.unit(), ""),
                        control.wholeNumbers(),
                        control.relative(),
                        control.defaultPerOutlet()),
                new Sparing(
                        unlessZero(care.minOn()),
                        unlessZero(care.minOff()),
                        care.maxPauses() == Care.NONE.maxPauses() ? "" : String.valueOf(care.maxPauses()),
                        unlessZero(care.firstTurn())));
    }

    private static String unlessZero(Duration length) {
        return length.isZero() ? "" : Durations.format(length);
    }
}
