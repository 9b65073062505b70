package cpms.benchmarks.servers;

import cpms.benchmarks.load.Charger;
import cpms.db.embedded.EmbeddedServer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The embedded PostgreSQL of a backend, seen from outside. */
public final class Store {
    private final Path folder;

    Store(Path folder) {
        this.folder = folder;
    }

    public Duration cpu() throws IOException {
        return Backend.cpuOf(processes().stream());
    }

    /** Whether a commit waits for the disk. */
    public boolean isDurable() throws IOException, SQLException {
        return number(
                        "select count(*) from pg_settings where name in ('fsync', 'synchronous_commit') and setting = 'on'")
                == 2;
    }

    /** How many readings were answered and are not stored. */
    public long missing(List<Charger.Receipt> receipts) throws IOException, SQLException {
        String values = receipts.stream()
                .map(each -> "('%s', %s, %s)".formatted(each.charger(), each.readings(), each.untilMs()))
                .collect(Collectors.joining(","));
        return number("""
                select sum(greatest(0, answered - (select count(*) from reading
                    where charger = id and power_w is not null and taken_at <= to_timestamp(until_ms / 1000.0))))
                from (values %s) as receipt (id, answered, until_ms)
                """.formatted(values));
    }

    /** Adds readings of the open sessions' outlets, 10 s apart at each, the last of them some time ago. */
    public void addReadings(long count, int chargers, Duration age) throws IOException, SQLException {
        execute("""
                insert into reading (taken_at, received_at, register_wh, power_w, outlet, site, charger)
                select at, at, n * 30, 11000, 1, site, charger
                from generate_series(1, %1$s) as n, session,
                    lateral (select now() - (%2$s + (%1$s - n) * 10) * interval '1 s' as at) as moment
                where stopped_at is null order by n
                """.formatted(count / chargers, age.toSeconds()));
    }

    /** Adds finished sessions at the open sessions' outlets, one a day at each, and has the planner count them. */
    public void addSessions(long count, int chargers) throws IOException, SQLException {
        execute("""
                insert into session (site, charger, outlet, start_key, tag, started_at, stopped_at, energy_wh)
                select site, charger, 1, 'day ' || day, 'TAG-' || (id + day) %% 500, at, at + interval '8 h', 20000
                from generate_series(%s, 1, -1) as day, session,
                    lateral (select now() - day * interval '1 day' as at) as moment
                where stopped_at is null order by day desc
                """.formatted(count / chargers));
        execute("vacuum analyze session");
    }

    public long readingsOlderThan(Duration age) throws IOException, SQLException {
        return number(
                "select count(*) from reading where received_at < now() - interval '%s s'".formatted(age.toSeconds()));
    }

    public long bytesAReading() throws IOException, SQLException {
        return number("select pg_total_relation_size('reading') / count(*) from reading");
    }

    List<ProcessHandle> processes() throws IOException {
        Path pidFile = folder.resolve("pgdata/postmaster.pid");
        List<String> lines = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
        return lines.stream()
                .limit(1)
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .flatMap(main -> Stream.concat(Stream.of(main), main.descendants()))
                .toList();
    }

    private long number(String sql) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement();
                ResultSet result = statement.executeQuery(sql)) {
            result.next();
            return result.getLong(1);
        }
    }

    private void execute(String sql) throws IOException, SQLException {
        try (Connection connection = connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    private Connection connect() throws IOException, SQLException {
        return DriverManager.getConnection(
                EmbeddedServer.urlIn(folder), EmbeddedServer.USER, EmbeddedServer.passwordIn(folder));
    }
}
