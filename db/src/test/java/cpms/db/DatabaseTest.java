package cpms.db;

import static cpms.db.Examples.adopted;
import static cpms.db.Examples.start;
import static cpms.db.Examples.take;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.core.sessions.Session;
import cpms.db.sql.StorageException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

class DatabaseTest {
    @RegisterExtension
    final SharedServer server = new SharedServer();

    @Test
    void embeddedDataSurviveClose(@TempDir Path temp) {
        Path folder = temp.resolve("it's my $data folder");
        Session session;
        try (Database database = Database.embedded(folder, server.time)) {
            session = database.journal(take(database, "north"))
                    .open(start("A", "1"))
                    .join();
            assertThatThrownBy(() -> Database.embedded(folder, server.time))
                    .isInstanceOf(StorageException.class)
                    .hasMessageContainingAll(folder.toString(), "another cpms");
        }
        try (Database database = Database.embedded(folder, server.time)) {
            assertThat(database.recall("north", List.of("A")).sessions()).containsExactly(session);
        }
    }

    @Test
    void twoProcessesCanSetUpAndShareOneDatabase() {
        CompletableFuture<Database> opening = CompletableFuture.supplyAsync(server::open);
        try (Database one = server.open();
                Database other = opening.join()) {
            long north =
                    one.journal(take(one, "north")).open(start("N", "1")).join().id();
            long south = other.journal(take(other, "south"))
                    .open(start("S", "1"))
                    .join()
                    .id();
            assertThat(List.of(north, south)).containsExactly(1L, 2L);
        }
    }

    @Test
    void commitsAreSynchronousWhateverTheServerPrefers() {
        try (Database database = server.open(server.url() + "&options=-c%20synchronous_commit=off")) {
            server.execute("alter table charger add mode text default current_setting('synchronous_commit')");
            database.journal(take(database, "north")).append(adopted("A")).join();
        }
        assertThat(server.column("select mode from charger")).containsExactly("on");
    }

    @Test
    void tablesOfANewerVersionAreLeftAlone() {
        server.open().close();
        server.execute(
                "insert into flyway_schema_history values (99, '99', 'x', 'SQL', 'V99__x.sql', 1, 'x', now(), 1, true)");
        assertThatThrownBy(server::open).isInstanceOf(StorageException.class).hasMessageContaining("another version");
    }

    @Test
    void tablesOfAnotherProgramAreLeftAlone() {
        server.execute("create table invoice (id int)");
        assertThatThrownBy(server::open).isInstanceOf(StorageException.class).hasMessageContaining("empty database");
    }

    @Test
    void errorsNameTheCureAndNeverThePassword() {
        String url = server.url();
        Map.of(
                        url + "&password=hunter2",
                        "user and password",
                        url.replace("//", "//cpms:hunter2@"),
                        "jdbc:postgresql://HOST",
                        url.replace("jdbc:", "") + "&password=hunter2",
                        "jdbc:postgresql://HOST",
                        url + "&password=hunter2%",
                        "jdbc:postgresql://HOST")
                .forEach((wrong, cure) -> assertThatThrownBy(
                                () -> Database.external(wrong, "cpms", "hunter2", server.time))
                        .isInstanceOf(StorageException.class)
                        .hasMessageContaining(cure)
                        .satisfies(failure -> assertThat(Stream.iterate(failure, Objects::nonNull, Throwable::getCause))
                                .noneMatch(cause -> cause.toString().contains("hunter2"))));
        assertThatThrownBy(() -> server.open(url.replace("/postgres?", "/absent?")))
                .hasMessageContainingAll("absent", "create it");
    }
}
