package cpms.server.api.tags;

import cpms.config.tags.TagFile;
import cpms.core.time.Timekeeper;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Routes;
import java.time.ZoneId;

/** The paths of tags. */
public final class TagRoutes {
    private TagRoutes() {}

    public static void add(Routes routes, Node node, Timekeeper time) {
        TagsResource tags = new TagsResource(node);
        ZoneId zone = node.sites().get(0).settings().zone();
        TagImport file = new TagImport(node.tags(), zone, time);
        routes.api("/tags")
                .get(tags::list)
                .audited("Import tags")
                .post(TagFile.MAX_BYTES, file::apply)
                .done();
        routes.api("/tags/import/preview")
                .postUnaudited(TagFile.MAX_BYTES, file::preview)
                .done();
        routes.api("/tags.csv")
                .large()
                .getOnWorker(new TagsCsv(node.tags(), zone))
                .done();
        routes.api("/tags/:id")
                .versioned(tags::find)
                .get(tags::get)
                .audited("Add or change tag {id}")
                .put(Body.MAX_BYTES, tags::put)
                .audited("Remove tag {id}")
                .delete(tags::delete)
                .done();
    }
}
