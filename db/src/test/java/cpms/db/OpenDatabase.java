package cpms.db;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The base of tests that need an empty database. */
abstract class OpenDatabase {
    @RegisterExtension
    final SharedServer server = new SharedServer();

    Database database;
    SiteJournal north;

    @BeforeEach
    void open() {
        database = server.open();
        north = database.journal("north");
    }

    @AfterEach
    void close() {
        database.close();
    }

    static void assertFails(CompletableFuture<?> write, String words) {
        assertThatThrownBy(write::join)
                .cause()
                .isInstanceOf(StorageException.class)
                .hasMessageContaining(words);
    }
}
