package cpms.ocpp.rpc;

import cpms.core.time.Timekeeper;
import io.netty.channel.Channel;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs why handshakes were refused, for installers, without letting strangers fill the disk. Thread-safe. */
final class Refusals {
    private static final Logger LOG = LoggerFactory.getLogger(Refusals.class);
    private static final int LINES_A_MINUTE = 100;
    private static final int LONGEST_TEXT = 200;

    private final Timekeeper time;
    private Instant minute = Instant.MIN;
    private long lines;

    Refusals(Timekeeper time) {
        this.time = time;
    }

    void log(String what, Channel channel, String reason) {
        long line = count();
        if (line <= LINES_A_MINUTE) {
            LOG.info("Refused {} from {}: {}", plain(what), channel.remoteAddress(), plain(reason));
        } else if (line == LINES_A_MINUTE + 1) {
            LOG.warn("No more refusals are logged in this minute");
        }
    }

    private synchronized long count() {
        Instant now = time.now().truncatedTo(ChronoUnit.MINUTES);
        if (!now.equals(minute)) {
            minute = now;
            lines = 0;
        }
        return ++lines;
    }

    /** It may be a stranger's text. */
    private static String plain(String text) {
        return text.substring(0, Math.min(text.length(), LONGEST_TEXT)).replaceAll("[^ -~]", "?");
    }
}
