package cpms.core.outlets;

import cpms.core.chargers.Trust;
import cpms.core.ledger.Load;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The outlets of one charger, in the order of their numbers. */
final class Outlets {
    private List<Outlet> all = List.of();

    List<Outlet> all() {
        return all;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    void forEach(Consumer<Outlet> action) {
        for (Outlet outlet : all) {
            action.accept(outlet);
        }
    }

    void add(Outlet outlet) {
        all = Stream.concat(all.stream(), Stream.of(outlet))
                .sorted(Comparator.comparingInt(each -> each.id().number()))
                .toList();
    }

    /** The highest number, since a charger numbers its outlets from 1 with no gaps. */
    int count() {
        return all.isEmpty() ? 0 : all.get(all.size() - 1).id().number();
    }

    Optional<Outlet> numbered(int number) {
        for (Outlet outlet : all) {
            if (outlet.id().number() == number) {
                return Optional.of(outlet);
            }
        }
        return Optional.empty();
    }

    /** The outlet at which a transaction is running. */
    Optional<Outlet> running(@Nullable String transactionId) {
        for (Outlet outlet : all) {
            Car car = outlet.stay().running();
            if (car != null && car.session().transactionId().equals(transactionId)) {
                return Optional.of(outlet);
            }
        }
        return Optional.empty();
    }

    boolean isAnyRunning() {
        return all.stream().anyMatch(outlet -> outlet.stay().running() != null);
    }

    boolean isAnyCountedWithoutEnd() {
        return all.stream().anyMatch(outlet -> outlet.entry().countsWithoutEnd());
    }

    /** Whether all are empty, and trusted to stay off until they are told otherwise. */
    boolean areOffForGood() {
        return !isAnyCountedWithoutEnd()
                && all.stream()
                        .allMatch(outlet -> outlet.car() == null
                                && outlet.entry().trust() == Trust.FOLLOWS_PLAN
                                && outlet.entry().stretches().isEmpty());
    }

    List<Load> loads() {
        return all.stream().map(outlet -> outlet.entry().load()).toList();
    }

    void dropTurns() {
        all.stream()
                .map(Outlet::car)
                .filter(Objects::nonNull)
                .forEach(car -> car.turns().revokeFrom(Instant.MIN));
    }
}
