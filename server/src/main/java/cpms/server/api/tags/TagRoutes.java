package cpms.server.api.tags;

import cpms.config.tags.TagFile;
import cpms.server.node.Node;
import cpms.server.web.Body;
import cpms.server.web.Routes;

/** The paths of tags. */
public final class TagRoutes {
    private TagRoutes() {}

    public static void add(Routes routes, Node node) {
        TagsResource tags = new TagsResource(node);
        routes.api("/tags")
                .get(tags::list)
                .audited("Import tags")
                .post(TagFile.MAX_BYTES, tags::importFile)
                .done();
        routes.api("/tags.csv")
                .getOnWorker(
                        new TagsCsv(node.tags(), node.sites().get(0).settings().zone()))
                .done();
        routes.api("/tags/:id")
                .get(tags::get)
                .audited("Add or change tag {id}")
                .put(Body.MAX_BYTES, tags::put)
                .audited("Remove tag {id}")
                .delete(tags::delete)
                .done();
    }
}
