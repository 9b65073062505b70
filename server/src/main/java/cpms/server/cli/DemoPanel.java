package cpms.server.cli;

import cpms.core.agent.SiteView;
import cpms.core.effects.Reason;
import cpms.server.rehearsal.Rehearsal;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** The demo's display: each site's power against its limit, measured at the chargers. */
final class DemoPanel {
    private static final int BAR = 24;
    private static final DateTimeFormatter CLOCK = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);

    private DemoPanel() {}

    static String of(Rehearsal rehearsal, ZoneId zone) {
        List<SiteView> sites = rehearsal.node().sites().stream()
                .map(site -> site.view().join())
                .toList();
        StringBuilder panel = new StringBuilder(String.format(
                Locale.ROOT,
                "%n%-10s%-" + (BAR + 2) + "s%7s%7s%7s%7s%4s%8s",
                CLOCK.format(rehearsal.time().now().atZone(zone)),
                "",
                "kW",
                "limit",
                "share",
                "budget",
                "on",
                "waiting"));
        long totalW = 0;
        for (SiteView site : sites) {
            long powerW = rehearsal.powerW(site.name());
            totalW += powerW;
            panel.append(row(site.name(), powerW, site.limitW()))
                    .append(String.format(
                            Locale.ROOT,
                            "%7.1f%7.1f%4d%8d",
                            site.shareW() / 1000.0,
                            site.budgetW() / 1000.0,
                            cars(site, Reason.RANKED) + cars(site, Reason.SPARE_POWER),
                            cars(site, Reason.WAITING)));
        }
        return panel.append(row("group", totalW, sites.get(0).groupLimitW())).toString();
    }

    private static String row(String name, long powerW, long limitW) {
        int filled = (int) Math.min(BAR, Math.round((double) BAR * powerW / Math.max(1, limitW)));
        String bar = "#".repeat(filled) + " ".repeat(BAR - filled);
        return String.format(Locale.ROOT, "%n%-10s[%s]%7.1f%7.1f", name, bar, powerW / 1000.0, limitW / 1000.0);
    }

    private static long cars(SiteView site, Reason reason) {
        return site.outlets().stream()
                .map(SiteView.OutletView::car)
                .filter(car -> car != null && car.reason() == reason)
                .count();
    }
}
