package cpms.db.sites;

import static cpms.db.Examples.NOON;
import static cpms.db.Examples.RESTRICTIONS;
import static cpms.db.Examples.SLOT;
import static cpms.db.Examples.start;
import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.Fitting;
import cpms.core.chargers.Installation;
import cpms.core.chargers.OutletId;
import cpms.core.chargers.OutletStatus;
import cpms.core.chargers.Report;
import cpms.core.chargers.Sample;
import cpms.core.chargers.Trust;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.effects.Memory;
import cpms.core.group.Terms;
import cpms.core.ledger.Draw;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.Restrictions;
import cpms.core.loans.Loan;
import cpms.core.sessions.Need;
import cpms.core.sessions.Session;
import cpms.core.settings.Control;
import cpms.core.settings.Phase;
import cpms.core.time.Stretch;
import cpms.db.OpenDatabase;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecallTest extends OpenDatabase {
    private static final OutletId OUTLET = new OutletId("A", 1);
    private static final Fact.OutletState CHARGING = new Fact.OutletState(
            OUTLET,
            OutletStatus.CHARGING,
            List.of(new Stretch(NOON.plusSeconds(60), NOON.plusSeconds(90)), new Stretch(NOON, NOON.plusSeconds(70))),
            new Draw(Draw.Evidence.READING, NOON),
            11_220,
            true,
            null);

    @Test
    void everythingThatASiteNeedsComesBack() {
        assertThat(database.recall("north", List.of("A"))).isEqualTo(Memory.BLANK);
        Session session = north.open(start("A", "1"))
                .join()
                .after(new Sample(NOON.plusSeconds(5), 1500L, 6600L))
                .withNeed(new Need(9000, NOON.plusSeconds(7200), Need.Source.CAR));
        Loan loan = new Loan(SLOT, "north", 1, "south", 3300, 20_000);
        LimitProfile limit = new LimitProfile(
                List.of(new LimitProfile.Point(NOON, 0), new LimitProfile.Point(SLOT.end(), LimitProfile.MAX_W)));
        GroupProfile group = new GroupProfile(
                new GroupProfile.Version(3, "south"), new LimitProfile(List.of(new LimitProfile.Point(NOON, 7))));
        Fact.ChargerState charger = new Fact.ChargerState(
                "A",
                true,
                true,
                Trust.FOLLOWS_COMMANDS,
                Duration.ofSeconds(-40),
                new Fitting(6600, Control.Strategy.START_STOP, true),
                2,
                new Installation(7400, 1, 240, Set.of(Phase.L2), Duration.ofSeconds(40), Set.of("garage")));
        Terms terms = new Terms(
                "0a1b", false, new Terms.Share(1, 3, 6600), Set.of("north", "a \"b\", c"), Set.of("west"), SLOT.end());
        Restrictions lifted = RESTRICTIONS.after(new Restrictions.Change.LiftCut("storm"), "north", NOON);
        Alert open = new Alert(Alert.Kind.CLOCK_OFF, "A", "behind", SLOT.start(), null);
        Alert over = new Alert(Alert.Kind.CHARGER_OFFLINE, "A", "offline", SLOT.start(), null);
        List<Fact> facts = List.of(
                charger,
                CHARGING,
                new Fact.SessionState(session),
                new Fact.Lent(loan),
                new Fact.SiteLimit(limit),
                new Fact.GroupLimit(group),
                new Fact.SiteRestricted(RESTRICTIONS),
                new Fact.SiteRestricted(lifted),
                new Fact.GroupRestricted(RESTRICTIONS),
                new Fact.FormerGroupLimit(null),
                new Fact.FormerGroupLimit(new FormerLimit(limit, lifted)),
                new Fact.GroupTerms(terms),
                new Fact.Alerted(open),
                new Fact.Alerted(over),
                new Fact.Alerted(over.closed(SLOT.end())),
                new Fact.Agreed(SLOT, 20_000, 10_000, 6600, 2));

        north.append(facts).join();
        CompletableFuture<Void> again = north.append(facts);

        assertThat(database.recall("north", List.of("A")))
                .isEqualTo(new Memory(
                        List.of(charger),
                        List.of(CHARGING),
                        List.of(session),
                        List.of(loan),
                        limit,
                        group,
                        lifted,
                        RESTRICTIONS,
                        new FormerLimit(limit, lifted),
                        terms,
                        List.of(open),
                        SLOT.start(),
                        false));
        assertThat(again).isCompleted();
        assertThat(server.column("select part_w from agreement")).containsExactly("6600");
        assertThat(database.recall("south", List.of())).isEqualTo(Memory.BLANK);

        north.append(List.of(new Fact.FormerGroupLimit(null))).join();
        assertThat(database.recall("north", List.of()).formerGroupLimit()).isNull();
    }

    @Test
    void aLostSessionComesBackWithItsOutletAndIsCorrectedByItsStop() {
        Session lost = north.open(start("A", "1")).join().stopped(NOON.plusSeconds(600), null);
        Fact.OutletState outlet = new Fact.OutletState(OUTLET, OutletStatus.AVAILABLE, List.of(), null, 0, false, lost);
        north.append(List.of(new Fact.SessionState(lost), outlet)).join();
        assertThat(database.recall("north", List.of("A")).outlets()).containsExactly(outlet);

        Fact late = new Fact.LateStop(
                "A",
                new Report.Stopped(
                        lost.transactionId(),
                        NOON.plusSeconds(500),
                        lost.meter().registerWh() + 900));
        north.append(List.of(late, late)).join();
        assertThat(server.column("select energy_wh from session")).containsExactly("900");
    }

    @Test
    void laterStateReplacesEarlierEvenWithinOneCommit() {
        Session session = north.open(start("A", "1")).join();
        Fact.OutletState empty = new Fact.OutletState(OUTLET, OutletStatus.AVAILABLE, List.of(), null, 0, false, null);
        north.append(List.of(
                        CHARGING,
                        new Fact.SiteLimit(new LimitProfile(List.of(new LimitProfile.Point(NOON, 1)))),
                        new Fact.SessionState(session),
                        empty,
                        new Fact.SiteLimit(LimitProfile.NONE),
                        new Fact.SessionState(session.stopped(NOON, 2000L))))
                .join();

        Memory memory = database.recall("north", List.of("A"));
        assertThat(memory.outlets()).containsExactly(empty);
        assertThat(memory.siteProfile()).isEqualTo(LimitProfile.NONE);
        assertThat(memory.sessions()).isEmpty();
    }

    @Test
    void loanIsNeverRewrittenAndEndsWithItsSlot() {
        Loan loan = new Loan(SLOT, "north", 1, "south", 3300, 20_000);
        north.append(List.of(new Fact.Lent(loan), new Fact.Lent(new Loan(SLOT, "north", 1, "south", 1, 20_000))))
                .join();
        journal("south").append(List.of(new Fact.Lent(loan))).join();
        assertThat(database.recall("north", List.of()).loans()).containsExactly(loan);
        assertThat(database.recall("south", List.of()).loans()).containsExactly(loan);

        server.time.skip(Duration.between(NOON, SLOT.end()));
        assertThat(database.recall("north", List.of()).loans()).isEmpty();
    }

    @Test
    void movedChargerBringsItsStateAlong() {
        Session session = north.open(start("A", "1")).join();
        north.append(List.of(CHARGING)).join();

        Memory south = database.recall("south", List.of("A"));
        assertThat(south.outlets()).containsExactly(CHARGING);
        assertThat(south.sessions()).containsExactly(session);
        assertThat(database.recall("north", List.of("B"))).isEqualTo(Memory.BLANK);
    }

    @Test
    void longestProfileComesBack() {
        LimitProfile profile = new LimitProfile(IntStream.range(0, LimitProfile.MAX_POINTS)
                .mapToObj(i -> new LimitProfile.Point(NOON.plusSeconds(300L * i), i))
                .toList());
        north.append(List.of(new Fact.SiteLimit(profile))).join();
        assertThat(database.recall("north", List.of()).siteProfile()).isEqualTo(profile);
    }
}
