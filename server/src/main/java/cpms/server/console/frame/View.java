package cpms.server.console.frame;

/**
 * What one page shows. Its template has the record's own name, in the folder of its section: {@code
 * console.sites.SitePage} is drawn by {@code src/main/jte/sites/SitePage.jte}, which takes {@code frame} and {@code page}.
 */
public interface View {
    default String template() {
        String section = getClass().getPackageName();
        return section.substring(section.lastIndexOf('.') + 1) + "/"
                + getClass().getSimpleName() + ".jte";
    }
}
