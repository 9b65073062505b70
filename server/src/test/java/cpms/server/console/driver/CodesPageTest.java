package cpms.server.console.driver;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.server.console.frame.Paged;
import cpms.server.console.frame.Search;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodesPageTest {

    @ParameterizedTest
    @CsvSource({
        "http://127.0.0.1:8080, true",
        "http://LOCALHOST, true",
        "https://cpms.localhost:8443, true",
        "http://[::1]:8080, true",
        "http://0.0.0.0:8080, true",
        "http://192.0.2.127:8080, false",
        "http://[2001:db8::1], false",
        "https://localhost.example.org, false"
    })
    void warnsOfCodesThatWouldLeadAPhoneToItself(String origin, boolean warns) {
        CodesPage page = new CodesPage("yard", new Search(""), 0, new Paged<>(List.of(), null, null), origin, false);

        assertThat(page.leadsToLoopback()).isEqualTo(warns);
    }
}
