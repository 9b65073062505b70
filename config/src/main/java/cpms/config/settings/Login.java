package cpms.config.settings;

import java.net.InetAddress;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a charger proves who it is.
 *
 * @param password as it was written, which may be {@linkplain Credentials hashed}
 * @param securityProfile the lowest OCPP security profile that it may use, or 0 if it need prove nothing
 * @param networks where it may connect from, or none for anywhere
 * @param certificateName the common name in its certificate, or null if that is its id
 */
public record Login(
        @Nullable String password,
        int securityProfile,
        List<Network> networks,
        @Nullable String certificateName) {
    public static final Login USUAL = new Login(null, 1);

    static final int BY_CERTIFICATE = 3;

    public Login {
        networks = List.copyOf(networks);
    }

    public Login(@Nullable String password, int securityProfile) {
        this(password, securityProfile, List.of(), null);
    }

    /** Whether knowing its id is enough to connect as it. */
    public boolean isOpen() {
        return securityProfile == 0;
    }

    public boolean admits(InetAddress address) {
        return networks.isEmpty() || networks.stream().anyMatch(network -> network.contains(address));
    }

    /** What an admin should know of a charger that has no password, and how to make it safer. */
    public Optional<String> warning() {
        String risk = "with no password, anyone who %s can connect as the charger, and so pass the limit; %s";
        return Optional.of(
                        networks.isEmpty()
                                ? risk.formatted("reaches the port", "give it one, or tie it to its `network`")
                                : risk.formatted("is in its network", "give it one if it can send one"))
                .filter(warning -> isOpen());
    }

    Login withoutPassword() {
        return new Login(null, securityProfile, networks, certificateName);
    }

    /** Whether it has no password and needs one. */
    public boolean lacksPassword() {
        return password == null && !isOpen() && securityProfile < BY_CERTIFICATE;
    }

    @Override
    public String toString() {
        return "Login[securityProfile=" + securityProfile + "]";
    }
}
