package cpms.server.cli;

import java.io.PrintWriter;
import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import picocli.CommandLine.Help.Ansi;

/** Text that is redrawn in place on a terminal. Anywhere else it is printed now and then, so that logs stay short. */
public final class Progress {
    private static final int WIDTH = 78;

    private final PrintWriter err;
    private long linesShown;

    Progress(PrintWriter err) {
        this.err = err;
    }

    public static ProgressBar bar(String task, long steps, PrintWriter err) {
        return new ProgressBarBuilder()
                .setTaskName(task)
                .setInitialMax(steps)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis((int) interval().toMillis())
                .setConsumer(new DelegatingProgressBarConsumer(new Progress(err)::show, WIDTH))
                .build();
    }

    /** How often it is worth calling {@link #show}. */
    static Duration interval() {
        return isTerminal() ? Duration.ofMillis(250) : Duration.ofSeconds(5);
    }

    void show(String text) {
        if (isTerminal() && linesShown > 0) {
            err.print("\u001b[" + linesShown + "F\u001b[J");
        }
        err.println(text);
        err.flush();
        linesShown = text.chars().filter(c -> c == '\n').count() + 1;
    }

    private static boolean isTerminal() {
        return Ansi.AUTO.enabled();
    }
}
