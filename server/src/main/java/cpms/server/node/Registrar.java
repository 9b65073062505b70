package cpms.server.node;

import static java.util.Objects.requireNonNull;

import cpms.config.settings.ChargerEntry;
import cpms.config.text.Text;
import cpms.core.agent.Event;
import cpms.db.chargers.ChargerStore;
import cpms.server.logins.PasswordHash;
import cpms.server.registry.Directory;
import cpms.server.registry.Listing;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Adds, changes and removes chargers. Each change is made on its site's thread and in its journal, so the agent, the
 * database and the handshake agree on it. The futures fail with {@link SiteDownException} if the site does not run here.
 */
public final class Registrar {
    /** The password that is known to work, and those that the charger may have taken since. */
    private static final int MAX_PASSWORDS = 5;

    private final Map<String, SiteHost> sites;
    private final Directory directory;
    private final ChargerStore store;
    private final Switchboard switchboard;

    Registrar(Map<String, SiteHost> sites, Directory directory, ChargerStore store, Switchboard switchboard) {
        this.sites = sites;
        this.directory = directory;
        this.store = store;
        this.switchboard = switchboard;
    }

    /** As of the last time that this process ran the charger's site. */
    public Optional<Listing> find(String charger) {
        return directory.find(charger);
    }

    /** The name of its site, which may be one that only another process knows. Blocks. */
    public Optional<String> siteOf(String charger) {
        return find(charger).filter(Listing::isInFile).map(Listing::site).or(() -> store.siteOf(charger));
    }

    /** The same, or else the site that goes on counting it although the settings have dropped it. Blocks. */
    public Optional<String> countedAt(String charger) {
        return siteOf(charger).or(() -> store.countedAt(charger).filter(sites::containsKey));
    }

    public ChargerEntry read(SiteHost site, String charger, Text json) {
        return site.inventory().read(charger, json);
    }

    /** A listing with no password keeps those that the charger has. A connection that would now be refused is closed. */
    public CompletableFuture<Void> put(SiteHost site, Listing wanted) {
        return site.withRun(run -> {
            Listing before = site.inventory().added(wanted.id()).orElse(wanted);
            Listing listing = wanted.passwords().isEmpty() ? wanted.withPasswords(before.passwords()) : wanted;
            boolean stricter = listing.securityProfile() > before.securityProfile()
                    || !keepsPassword(before, listing)
                    || !listing.certificateName().equals(before.certificateName())
                    || !listing.entry()
                            .login()
                            .networks()
                            .equals(before.entry().login().networks());
            var unused = store(site, run, listing);
            return run.handle(new Event.ChargerSet(
                            listing.entry().settings(), site.inventory().draft().circuits()))
                    .thenRun(() -> {
                        if (stricter) {
                            disconnect(listing.id());
                        }
                    });
        });
    }

    /** Says whether it is gone. It stays if it could then draw power that the ledger does not count. */
    public CompletableFuture<Boolean> remove(SiteHost site, String charger) {
        return site.withRun(run -> {
            if (run.view().chargers().stream()
                    .anyMatch(view -> view.settings().id().equals(charger) && !view.removable())) {
                return CompletableFuture.completedFuture(false);
            }
            var unused = run.after(
                    run.journal().removeCharger(charger), site.inventory().remove(charger));
            return run.handle(new Event.ChargerRemoved(charger)).thenApply(stored -> {
                disconnect(charger);
                return true;
            });
        });
    }

    /** Lets the charger in with this password too, and says whether there was room for it. */
    public CompletableFuture<Boolean> allow(Listing charger, PasswordHash password) {
        return changePasswords(
                charger,
                passwords -> passwords.size() == MAX_PASSWORDS
                        ? passwords
                        : Stream.concat(passwords.stream(), Stream.of(password)).toList());
    }

    /** For a password that the charger is certain not to have. */
    public CompletableFuture<Boolean> withdraw(Listing charger, PasswordHash password) {
        return changePasswords(
                charger,
                passwords -> passwords.stream()
                        .filter(each -> !each.toStored().equals(password.toStored()))
                        .toList());
    }

    public void disconnect(String charger) {
        switchboard.ocpp().disconnect(charger);
    }

    /** The charger has logged in with this password, so it has no more need of older ones. */
    void proved(Listing charger, PasswordHash password) {
        var unused = changePasswords(
                charger, passwords -> passwords.subList(Math.max(0, passwords.indexOf(password)), passwords.size()));
    }

    /** Says whether anything changed. */
    private CompletableFuture<Boolean> changePasswords(Listing charger, UnaryOperator<List<PasswordHash>> change) {
        SiteHost site = requireNonNull(sites.get(charger.site()));
        return site.withRun(run -> {
            Listing before = site.inventory().added(charger.id()).orElse(null);
            List<PasswordHash> passwords = before == null ? List.of() : change.apply(before.passwords());
            return before == null || passwords.equals(before.passwords())
                    ? CompletableFuture.completedFuture(false)
                    : store(site, run, before.withPasswords(passwords)).thenApply(stored -> true);
        });
    }

    private static CompletableFuture<Void> store(SiteHost site, AgentRun run, Listing listing) {
        return run.after(run.journal().put(listing.toStored()), site.inventory().put(listing));
    }

    private static boolean keepsPassword(Listing before, Listing after) {
        return before.passwords().equals(after.passwords())
                || (before.passwords().size() == 1
                        && after.passwords().get(0).isSameAs(before.passwords().get(0)));
    }
}
