package cpms.server.console.api;

import cpms.server.console.frame.View;
import java.util.List;

/** The API's conventions, and its subjects. */
public record ApiPage(Prose conventions, List<Subject> subjects) implements View {}
