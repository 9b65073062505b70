package cpms.server.api.driver;

/**
 * What tells a driver's link from the next, and so makes its version.
 *
 * @param secret its key, which the audit trail hides because of this name
 */
public record LinkValues(String secret) {
    public static LinkValues of(String url) {
        return new LinkValues(url.substring(url.indexOf('#') + 1));
    }
}
