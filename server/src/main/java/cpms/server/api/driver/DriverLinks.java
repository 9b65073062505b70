package cpms.server.api.driver;

import cpms.core.agent.SiteView;
import cpms.core.chargers.OutletId;
import cpms.core.sessions.Session;
import cpms.server.access.Phones;
import cpms.server.node.Node;
import cpms.server.web.Request;
import java.net.URI;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The link of each outlet. Its key follows a {@code #}, which no browser puts in a request line or a referrer, so it stays
 * out of the logs of cpms and of any proxy. The page sends it in a header.
 */
public final class DriverLinks {
    public static final String PAGE = "/drive";

    static final String HEADER = "X-Driver-Link";

    private static final int KEY_BYTES = 16;

    /** The key. After a dot comes the session that the page has seen, or else t and the second since which it has waited. */
    private static final Pattern PRESENTED = Pattern.compile("([\\w-]{22})(?:\\.(\\d{1,18})|\\.t(\\d{1,12}))?");

    private final SecureRandom random = new SecureRandom();
    private final Node node;

    public DriverLinks(Node node) {
        this.node = node;
    }

    public static boolean isPresented(Request request) {
        return request.header(HEADER).isPresent();
    }

    /** Empty unless the request bears the present key of an outlet whose charger is known here. */
    public Optional<Pass> pass(Request request) {
        Matcher presented = PRESENTED.matcher(request.header(HEADER).orElse(""));
        if (!presented.matches()) {
            return Optional.empty();
        }
        Long sessionId = presented.group(2) == null ? null : Long.valueOf(presented.group(2));
        Instant waitsSince =
                presented.group(3) == null ? null : Instant.ofEpochSecond(Long.parseLong(presented.group(3)));
        return node.driverLinks()
                .outletOf(presented.group(1))
                .flatMap(outlet -> node.registrar()
                        .siteOf(outlet.charger())
                        .flatMap(node::site)
                        .map(site -> new Pass(site, outlet, sessionId, waitsSince)));
    }

    /** Whether a phone has stated this session's need, and the request is not from that one. */
    public boolean isAnotherPhones(Session session, Request request) {
        Optional<String> holder = node.driverLinks().phoneOf(session.outlet(), session.id());
        return holder.isPresent() && !holder.equals(Phones.of(request.http()));
    }

    /** A client that keeps no cookie could not be known again, so nothing is kept for it. */
    void keepForThisPhone(Session session, Request request) {
        Phones.of(request.http()).ifPresent(phone -> node.driverLinks().keepFor(phone, session.outlet(), session.id()));
    }

    /** What the links begin with: the {@code publicUrl}, or else the address that the operator has used. */
    public String origin(Request request) {
        URI publicUrl = node.settings().publicUrl();
        return publicUrl == null ? request.origin() : publicUrl.toString();
    }

    /** In the order of the outlets. */
    public List<String> urls(List<OutletId> outlets, Request request) {
        String page = origin(request) + PAGE;
        return node.driverLinks().keysOf(outlets, this::freshKey).stream()
                .map(key -> page + "#" + key)
                .toList();
    }

    /** Those of the settings, which are known before a charger connects, and any more that it has reported. */
    public static List<OutletId> outletsOf(SiteView.ChargerView charger) {
        return IntStream.concat(
                        IntStream.rangeClosed(1, charger.settings().outlets()),
                        charger.outlets().stream().mapToInt(SiteView.OutletView::number))
                .distinct()
                .sorted()
                .mapToObj(number -> new OutletId(charger.settings().id(), number))
                .toList();
    }

    void renew(OutletId outlet) {
        node.driverLinks().replace(outlet, freshKey());
    }

    private String freshKey() {
        byte[] bytes = new byte[KEY_BYTES];
        random.nextBytes(bytes);
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
