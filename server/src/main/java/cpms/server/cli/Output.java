package cpms.server.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import cpms.server.logging.LogFormat;
import cpms.server.logging.Logging;
import java.io.PrintWriter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Where a command speaks: its result on stdout, as text or as one JSON object, and its remarks on stderr. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class Output {

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(names = "--json", description = "Print the result as one JSON object.")
    private boolean json;

    public static ObjectNode object() {
        return JsonNodeFactory.instance.objectNode();
    }

    /** Keeps the log's routine lines out of a display. */
    public static void hushLog() {
        Logging.use(LogFormat.TEXT, Logging.Threshold.WARN);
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
