package cpms.server.access;

import cpms.db.access.UserStore;
import cpms.server.logins.Digest;
import cpms.server.logins.SlowHash;
import cpms.server.logins.Throttle;
import cpms.server.web.Problem;
import cpms.server.web.Proxies;
import io.vertx.core.http.HttpServerRequest;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Hashes and checks people's passwords, on one core at most, and rations wrong guesses. Every method blocks. */
public final class Passwords {
    public static final int SHORTEST = 10;
    public static final int LONGEST = 200;

    private static final int FEWEST_DIFFERENT = 5;

    /** Well below the API's workers, so that logins cannot take them all. */
    private static final int MAX_WAITING = 8;

    private final Proxies proxies;
    private final Throttle throttle;
    private final SlowHash decoy = SlowHash.decoy();
    private final Semaphore places = new Semaphore(MAX_WAITING);

    Passwords(Proxies proxies, InstantSource clock) {
        this.proxies = proxies;
        throttle = new Throttle(clock);
    }

    /** Refuses a password that is plainly weak. */
    String hash(String password, String name) {
        int length = password.codePointCount(0, password.length());
        if (length < SHORTEST || length > LONGEST) {
            throw new Problem(
                    400, "the password has %d characters; give from %d to %d".formatted(length, SHORTEST, LONGEST));
        }
        if (password.codePoints().distinct().count() < FEWEST_DIFFERENT || password.equalsIgnoreCase(name)) {
            throw new Problem(400, "the password is too easy to guess; try a few words that do not belong together");
        }
        return inTurn(() -> SlowHash.of(password)).toStored();
    }

    /** Whether it is the user's password. A name that nobody has is treated just like one that somebody has. */
    boolean check(HttpServerRequest request, String name, UserStore.@Nullable User user, String password) {
        List<Throttle.Ration> rations = rations(request, name, user);
        Duration wait = throttle.take(rations);
        if (!wait.isZero()) {
            long seconds = wait.plusMillis(999).toSeconds();
            request.response().putHeader("Retry-After", String.valueOf(seconds));
            throw new Problem(429, "there have been too many wrong passwords; try again in " + seconds + " s");
        }
        boolean wrong = false;
        try {
            SlowHash hash = user == null ? decoy : SlowHash.fromStored(user.password());
            wrong = !inTurn(() -> hash.matches(password));
            return !wrong;
        } finally {
            if (!wrong) {
                throttle.giveBack(rations);
            }
        }
    }

    /** From now on this browser's tries are its own, and nobody else's guessing can keep it out. */
    void remember(HttpServerRequest request, UserStore.User user) {
        Cookies.BROWSER
                .read(request)
                .ifPresent(browser ->
                        Cookies.KNOWN.write(request, proof(browser, user).hex()));
    }

    /** A name's ration outlasts what one address may take of it, so a lone guesser shuts nobody else out. */
    private List<Throttle.Ration> rations(HttpServerRequest request, String name, UserStore.@Nullable User user) {
        String browser = Cookies.BROWSER.read(request).orElse("");
        String known = Cookies.KNOWN.read(request).orElse("");
        if (user != null && proof(browser, user).matches(new Digest(known))) {
            return List.of(new Throttle.Ration("browser " + known, 5, Duration.ofMinutes(1)));
        }
        // A new password starts afresh, for whoever has just guessed at their own forgotten one.
        String who = Digest.of(UserStore.key(name) + (user == null ? "" : " " + user.password()))
                .hex();
        String where = proxies.clientOf(request);
        return List.of(
                new Throttle.Ration("name " + who + " at " + where, 5, Duration.ofMinutes(1)),
                new Throttle.Ration("name " + who, 20, Duration.ofSeconds(15)),
                new Throttle.Ration("address " + where, 20, Duration.ofSeconds(15)));
    }

    /** The stored hash serves as a key, which no browser knows. */
    private static Digest proof(String browser, UserStore.User user) {
        return Digest.of(browser + " " + user.password());
    }

    private <T> T inTurn(Supplier<T> hashing) {
        if (!places.tryAcquire()) {
            throw new Problem(503, "too many passwords are waiting to be checked; try again in a moment");
        }
        try {
            synchronized (places) {
                return hashing.get();
            }
        } finally {
            places.release();
        }
    }
}
