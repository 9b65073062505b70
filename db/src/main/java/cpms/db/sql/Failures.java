package cpms.db.sql;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whose fault a failure is, and puts it into words for an operator. */
public final class Failures {
    /** The classes of SQLSTATE for bad data, a broken constraint, a deadlock, too large a value, and a trigger's veto. */
    private static final Set<String> OF_ONE_WRITE = Set.of("22", "23", "40", "54", "P0");

    private static final String DISK_FULL = "53100";

    private Failures() {}

    /** Whether any other write would have failed too. */
    public static boolean isOutage(Throwable failure) {
        return sqlCause(failure)
                .map(cause -> !OF_ONE_WRITE.contains(stateClass(cause)))
                .orElse(false);
    }

    public static boolean isDiskFull(Throwable failure) {
        return sqlCause(failure)
                .filter(cause -> DISK_FULL.equals(cause.getSQLState()))
                .isPresent();
    }

    public static StorageException cannotStart(Path folder, IOException cause) {
        return new StorageException(
                "cannot start the embedded PostgreSQL in " + folder + ": " + cause.getMessage(), cause);
    }

    public static StorageException explain(String doing, Throwable failure) {
        Optional<SQLException> sql = sqlCause(failure);
        // Jdbi's own message quotes the values of the statement, which may be a driver's tag or a charger's text.
        Throwable cause = sql.isPresent() ? sql.get() : failure;
        String what = String.valueOf(cause.getMessage())
                .lines()
                .findFirst()
                .orElse("")
                .replaceAll("\\.$", "");
        String cure = isDiskFull(failure)
                ? "PostgreSQL's disk is full, so free some space on it"
                : cure(sql.map(Failures::stateClass).orElse(""));
        return new StorageException("cannot " + doing + ": " + what + "; " + cure, cause);
    }

    private static String cure(String stateClass) {
        return switch (stateClass) {
            case "08", "57" -> "check that PostgreSQL is running and can be reached";
            case "25" -> "point the database's url at the primary, not at a read-only copy";
            case "28" -> "check the database's user and password";
            case "3D", "3F" -> "create it, or correct the database's url";
            case "42" -> "give cpms a database of its own, owned by its user";
            case "53", "58" -> "check PostgreSQL's disk, memory and max_connections";
            default -> "see PostgreSQL's log";
        };
    }

    /** The innermost one, since the pool and the driver both wrap the error that says what happened. */
    private static Optional<SQLException> sqlCause(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(SQLException.class::isInstance)
                .map(SQLException.class::cast)
                .reduce((outer, inner) -> inner);
    }

    /** The pool gives no state when it has waited in vain for a connection. */
    private static String stateClass(SQLException failure) {
        String state = failure.getSQLState();
        return state == null || state.length() < 2 ? "08" : state.substring(0, 2);
    }
}
