package cpms.server.http;

import cpms.server.database.TestDatabase;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;

/** A node on a database that outlives it. JSON is written with single quotes. */
abstract class RegistryFixture {
    static final String SITES = """
            sites:
              north:
                timezone: Europe/Oslo
                limitKw: 40
                authorize: tags
                circuits: { wall: { limitKw: 20 } }
                chargers: [{ id: FILE, kw: 11, password: "${PASSWORD}" }]
              south: { limitKw: 10 }
            """;
    static final String PLAIN = "{'site':'north','kw':11}";

    @TempDir
    static Path folder;

    static Rig rig;

    @BeforeAll
    static void start() throws IOException {
        rig = node(SITES);
    }

    @AfterAll
    static void stop() {
        rig.close();
    }

    static Rig node(String sites) throws IOException {
        return new Rig(folder, sites);
    }

    static void restart() throws IOException {
        rig.close();
        rig = node(SITES);
    }

    static Rig.Reply put(String path, String json) throws Exception {
        return rig.put(path, Rig.JSON, json.replace('\'', '"'));
    }

    static Rig.Reply rotate(String charger) throws Exception {
        return rig.post(charger + "/password", "");
    }

    static boolean isPending(String charger) throws Exception {
        return rig.get(charger).json().get("passwordPending").asBoolean();
    }

    static String everythingStored() throws Exception {
        try (Connection sql = TestDatabase.of(folder).source().getConnection();
                ResultSet rows = sql.createStatement().executeQuery("""
                        select string_agg(query_to_xml('table ' || quote_ident(tablename), true, false, '')::text, '')
                        from pg_tables where schemaname = current_schema()
                        """)) {
            rows.next();
            return rows.getString(1);
        }
    }
}
