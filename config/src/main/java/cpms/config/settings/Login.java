package cpms.config.settings;

import org.jspecify.annotations.Nullable;

/**
 * How a charger proves who it is.
 *
 * @param password as it was written, which may be {@linkplain Credentials hashed}
 * @param securityProfile the lowest OCPP security profile that it may use
 */
public record Login(@Nullable String password, int securityProfile) {
    static final int BY_CERTIFICATE = 3;

    /** Whether it has no password and needs one. */
    public boolean lacksPassword() {
        return password == null && securityProfile < BY_CERTIFICATE;
    }

    @Override
    public String toString() {
        return "Login[securityProfile=" + securityProfile + "]";
    }
}
