package cpms.server.console.api;

import com.fasterxml.jackson.databind.JsonNode;
import cpms.server.api.description.Description;
import cpms.server.console.frame.Pages;
import java.util.List;

/** The path of this section. */
public final class ApiPages {
    private ApiPages() {}

    public static void add(Pages pages) {
        Description description = new Description();
        pages.add("/api", request -> {
            JsonNode document = description.document();
            List<Subject> subjects = Subject.allIn(document, request.origin());
            String title = request.parameter("subject");
            return title == null
                    ? new ApiPage(Prose.of(document.get("info")), subjects)
                    : SubjectPage.of(title, subjects, document);
        });
    }
}
