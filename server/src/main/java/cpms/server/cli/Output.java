package cpms.server.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command speaks: its result on stdout, as text or as one JSON object, and its remarks on stderr. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class Output {
    private static final String LOG_LEVEL = "org.slf4j.simpleLogger.log.cpms";

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Keeps the log's routine lines out of a display. It must be called before anything is logged. */
    public static void hushLog() {
        System.setProperty(LOG_LEVEL, System.getProperty(LOG_LEVEL, "warn"));
    }

    public void result(String text, ObjectNode object) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(json ? object.toString() : text);
        out.flush();
    }

    public void remark(String text) {
        err().println(text);
        err().flush();
    }

    public PrintWriter err() {
        return spec.commandLine().getErr();
    }
}
