package cpms.db;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.db.ownership.Lease;
import cpms.db.sites.SiteJournal;
import cpms.db.sql.StorageException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The base of tests that need an empty database. */
public abstract class OpenDatabase {
    @RegisterExtension
    public final SharedServer server = new SharedServer();

    public Database database;
    public SiteJournal north;

    private final Map<String, Lease> leases = new HashMap<>();

    @BeforeEach
    void open() {
        database = server.open();
        north = journal("north");
    }

    @AfterEach
    void close() {
        database.close();
    }

    public Lease lease(String site) {
        return leases.computeIfAbsent(site, free -> Examples.take(database, site));
    }

    public SiteJournal journal(String site) {
        return database.journal(lease(site));
    }

    public static void assertFails(CompletableFuture<?> write, String words) {
        assertThatThrownBy(write::join)
                .cause()
                .isInstanceOf(StorageException.class)
                .hasMessageContaining(words);
    }
}
