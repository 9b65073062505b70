package cpms.db.sites;

import cpms.core.chargers.Sample;
import cpms.core.effects.Alert;
import cpms.core.effects.Fact;
import cpms.core.group.Terms;
import cpms.core.ledger.Draw;
import cpms.core.limits.FormerLimit;
import cpms.core.limits.GroupProfile;
import cpms.core.limits.LimitProfile;
import cpms.core.loans.Loan;
import cpms.core.sessions.Session;
import cpms.db.writes.Transaction;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Turns one site's facts into rows. Storing any of them twice is the same as storing it once. */
final class FactRows {
    /** Whose limit it is. */
    enum Scope {
        SITE,
        GROUP,
        /** The highest limit of the group's that a member may still follow. */
        FORMER_GROUP
    }

    private final Transaction transaction;
    private final String site;
    private final Instant receivedAt;

    FactRows(Transaction transaction, String site, Instant receivedAt) {
        this.transaction = transaction;
        this.site = site;
        this.receivedAt = receivedAt;
    }

    void add(Fact fact) {
        if (fact instanceof Fact.Reading reading) {
            addReading(reading);
        } else if (fact instanceof Fact.SessionState state) {
            SessionRows.update(transaction, state.session());
        } else if (fact instanceof Fact.OutletState outlet) {
            addOutlet(outlet);
        } else if (fact instanceof Fact.ChargerState charger) {
            ChargerRows.replace(transaction, site, charger);
        } else if (fact instanceof Fact.ChargerGone gone) {
            transaction.flush();
            ChargerRows.remove(transaction, site, gone.charger());
            transaction.flush();
        } else if (fact instanceof Fact.LateStop late) {
            SessionRows.correct(transaction, late.charger(), late.stop());
        } else if (fact instanceof Fact.ClockStepped stepped) {
            transaction.flush();
            transaction.add("delete from loan where site = ? and slot_end > ?", site, stepped.to());
            setClock(stepped.to());
            transaction.flush();
        } else if (fact instanceof Fact.Decision decision) {
            addDecision(decision);
        } else if (fact instanceof Fact.Agreed agreed) {
            addAgreement(agreed);
            setClock(agreed.slot().start());
        } else if (fact instanceof Fact.Lent lent) {
            addLoan(lent.loan());
        } else if (fact instanceof Fact.SiteLimit limit) {
            addProfile(Scope.SITE, GroupProfile.NONE.version(), limit.profile());
        } else if (fact instanceof Fact.GroupLimit limit) {
            addProfile(Scope.GROUP, limit.profile().version(), limit.profile().profile());
        } else if (fact instanceof Fact.SiteRestricted restricted) {
            new RestrictionRows(site, Scope.SITE).replace(transaction, restricted.restrictions());
        } else if (fact instanceof Fact.GroupRestricted restricted) {
            new RestrictionRows(site, Scope.GROUP).replace(transaction, restricted.restrictions());
        } else if (fact instanceof Fact.FormerGroupLimit former) {
            replaceFormer(former.limit());
        } else if (fact instanceof Fact.GroupTerms terms) {
            addTerms(terms.terms());
        } else if (fact instanceof Fact.Alerted alerted) {
            addAlert(alerted.alert());
        } else {
            throw new IllegalArgumentException("no table holds a " + fact.getClass());
        }
    }

    private void addReading(Fact.Reading reading) {
        Sample sample = reading.sample();
        transaction.gather(
                """
                insert into reading
                    (site, charger, outlet, session_id, transaction_id, taken_at, register_wh, power_w, received_at)
                select * from unnest(?::text[], ?::text[], ?::integer[], ?::bigint[], ?::text[], ?::timestamptz[],
                    ?::bigint[], ?::bigint[], ?::timestamptz[])
                on conflict do nothing
                """,
                site,
                reading.outlet().charger(),
                reading.outlet().number(),
                reading.sessionId(),
                reading.transactionId(),
                sample.at(),
                sample.registerWh(),
                sample.powerW(),
                receivedAt);
    }

    private void addOutlet(Fact.OutletState state) {
        Draw draw = state.draw();
        Session lost = state.lost();
        transaction.gatherLatest(
                """
                insert into outlet (charger, number, status, stretches, draw_evidence, draw_at, overdraw_w, mistimed, lost_session_id)
                select charger, number, status, stretches::tstzrange[], draw_evidence, draw_at, overdraw_w, mistimed, lost_session_id
                from unnest(?::text[], ?::integer[], ?::text[], ?::text[], ?::text[], ?::timestamptz[], ?::bigint[], ?::boolean[], ?::bigint[])
                    as given (charger, number, status, stretches, draw_evidence, draw_at, overdraw_w, mistimed, lost_session_id)
                on conflict (charger, number) do update set
                    status = excluded.status, stretches = excluded.stretches,
                    draw_evidence = excluded.draw_evidence, draw_at = excluded.draw_at,
                    overdraw_w = excluded.overdraw_w, mistimed = excluded.mistimed, lost_session_id = excluded.lost_session_id
                """,
                state.outlet(),
                state.outlet().charger(),
                state.outlet().number(),
                state.status(),
                state.stretches(),
                draw == null ? null : draw.evidence(),
                draw == null ? null : draw.at(),
                state.overdrawW(),
                state.isMistimed(),
                lost == null ? null : lost.id());
    }

    private void replaceFormer(@Nullable FormerLimit former) {
        RestrictionRows restrictions = new RestrictionRows(site, Scope.FORMER_GROUP);
        if (former == null) {
            transaction.flush();
            transaction.add("delete from limit_profile where site = ? and scope = ?", site, Scope.FORMER_GROUP);
            restrictions.delete(transaction);
        } else {
            addProfile(Scope.FORMER_GROUP, GroupProfile.NONE.version(), former.profile());
            restrictions.replace(transaction, former.restrictions());
        }
    }

    private void addTerms(Terms terms) {
        transaction.add(
                """
                insert into group_terms (
                    site, fingerprint, in_force, part, whole, base_w, members, excused, paused_until, restore_id)
                values (?, ?, ?, ?, ?, ?, ?, ?, ?, (select coalesce(max(id), 0) from restore))
                on conflict (site) do update set
                    fingerprint = excluded.fingerprint, in_force = excluded.in_force, part = excluded.part,
                    whole = excluded.whole, base_w = excluded.base_w, members = excluded.members,
                    excused = excluded.excused, paused_until = excluded.paused_until, restore_id = excluded.restore_id
                """,
                site,
                terms.fingerprint(),
                terms.inForce(),
                terms.assured().part(),
                terms.assured().whole(),
                terms.assured().baseW(),
                terms.members(),
                terms.excused(),
                terms.pausedUntil());
    }

    private void addAlert(Alert alert) {
        transaction.add("""
                insert into alert (site, kind, subject, message, opened_at, closed_at) values (?, ?, ?, ?, ?, ?)
                on conflict (site, kind, subject, opened_at) do update set
                    closed_at = excluded.closed_at,
                    reported = alert.reported and alert.closed_at is not distinct from excluded.closed_at
                """, site, alert.kind(), alert.subject(), alert.message(), alert.openedAt(), alert.closedAt());
    }

    private void addDecision(Fact.Decision decision) {
        transaction.gather(
                """
                insert into decision (session_id, made_at, slot_start, slot_end, score, reason)
                select * from unnest(?::bigint[], ?::timestamptz[], ?::timestamptz[], ?::timestamptz[], ?::float8[], ?::text[])
                on conflict do nothing
                """,
                decision.sessionId(),
                decision.madeAt(),
                decision.slot().start(),
                decision.slot().end(),
                decision.score(),
                decision.reason());
    }

    private void addAgreement(Fact.Agreed agreed) {
        transaction.add(
                """
                insert into agreement (site, slot_start, slot_end, group_limit_w, site_limit_w, part_w, members)
                values (?, ?, ?, ?, ?, ?, ?)
                on conflict (site, slot_start, slot_end) do update set
                    group_limit_w = excluded.group_limit_w, site_limit_w = excluded.site_limit_w,
                    part_w = excluded.part_w, members = excluded.members
                """,
                site,
                agreed.slot().start(),
                agreed.slot().end(),
                agreed.groupLimitW(),
                agreed.siteLimitW(),
                agreed.partW(),
                agreed.members());
    }

    private void setClock(Instant time) {
        transaction.add(
                "insert into site_clock (site, slot_start) values (?, ?) on conflict (site) do update set slot_start = excluded.slot_start",
                site,
                time);
    }

    private void addLoan(Loan loan) {
        transaction.add(
                """
                insert into loan (site, slot_start, slot_end, lender, number, borrower, amount_w, named_limit_w)
                values (?, ?, ?, ?, ?, ?, ?, ?)
                on conflict do nothing
                """,
                site,
                loan.slot().start(),
                loan.slot().end(),
                loan.lender(),
                loan.number(),
                loan.borrower(),
                loan.amountW(),
                loan.namedLimitW());
    }

    private void addProfile(Scope scope, GroupProfile.Version version, LimitProfile profile) {
        transaction.add(
                """
                insert into limit_profile (site, scope, version_counter, version_author, starts, limits_w)
                values (?, ?, ?, ?, ?, ?)
                on conflict (site, scope) do update set
                    version_counter = excluded.version_counter, version_author = excluded.version_author,
                    starts = excluded.starts, limits_w = excluded.limits_w
                """,
                site,
                scope,
                version.counter(),
                version.author(),
                profile.points().stream().map(LimitProfile.Point::start).toList(),
                profile.points().stream().map(LimitProfile.Point::limitW).toList());
    }
}
