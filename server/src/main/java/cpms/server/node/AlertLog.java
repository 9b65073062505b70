package cpms.server.node;

import cpms.core.effects.Alert;
import java.util.Locale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes alerts to the log as they open and close. */
final class AlertLog {

    private static final Logger LOG = LoggerFactory.getLogger(AlertLog.class);

    private AlertLog() {}

    static void write(String site, Alert alert) {
        String kind = alert.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
        if (alert.closedAt() == null) {
            LOG.warn("Alert {} at site {}, {}: {}", kind, site, alert.subject(), alert.message());
        } else {
            LOG.info("Alert {} at site {}, {}: closed", kind, site, alert.subject());
        }
    }
}
