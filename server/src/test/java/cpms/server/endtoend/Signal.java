package cpms.server.endtoend;

import java.io.IOException;
import java.io.UncheckedIOException;

/** What {@code kill} can send. */
public enum Signal {
    TERM,
    INT,
    QUIT,
    KILL,
    STOP,
    CONT;

    /** Says whether the process was there to get it. */
    public boolean sendTo(ProcessHandle process) {
        try {
            return process.isAlive()
                    && new ProcessBuilder("sh", "-c", "kill -s " + name() + " " + process.pid())
                                    .start()
                                    .onExit()
                                    .join()
                                    .exitValue()
                            == 0;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
