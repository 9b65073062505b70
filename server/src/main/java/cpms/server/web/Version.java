package cpms.server.web;

import cpms.server.logins.Digest;

/**
 * The entity tag of something that can be edited. A page and the API work it out from the same record of its editable
 * values, so nothing has to be stored.
 */
public final class Version {
    private static final int HEX_DIGITS = 20;

    private Version() {}

    /** With its double quotes, as {@code ETag} and {@code If-Match} carry it. */
    public static String of(Record values) {
        return '"' + Digest.of(Json.write(values).getBytes()).hex().substring(0, HEX_DIGITS) + '"';
    }
}
