package cpms.config.settings;

import java.security.SecureRandom;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The settings file that {@code cpms init} writes. */
public final class StarterFile {
    private static final String TEMPLATE = """
            # Settings for cpms. Check them with `cpms check --config cpms.yaml`, and run them with
            # `cpms serve --config cpms.yaml`. Every key is described in docs/configuration.md.
            # This file holds secrets. Keep it private, or write "${NAME}" to read one from the environment.

            listen:
              ocpp: "0.0.0.0:8887"        # chargers connect to ws://HOST:8887/ocpp/<id>
              http: "127.0.0.1:8080"      # the console and the API
              peers: "127.0.0.1:8888"     # other members of the group; open it if they run on other machines

            #publicUrl: "https://charge.example.org"   # where drivers' phones reach listen.http
            #tls: { certificate: fullchain.pem, key: privkey.pem }   # for wss:// and https://

            database:
              embedded: ./data            # or url: "jdbc:postgresql://HOST/cpms", with user and password

            adminToken: "SECRET"   # for the first login, and the API

            slot: 15m                     # how often cars may change turns
            settle: 15s                   # how long a car is given to stop, before its power goes to another
            policy: deadline              # or paper
            consensus: exact              # or averaging

            sites:
              depot:
                timezone: UTC             # such as Europe/Oslo
                limitKw: 22               # the most that all of its chargers may draw together
                voltage: 230              # between a phase and neutral
                authorize: any            # or tags, with a list: `tags: [04A1B2C3]`
                defaults: { energyKwh: 20, stay: 12h }   # the need of a car that states none
                chargers:                 # kw is for each outlet; add `outlets: 2` for a twin charger
                  - { id: BAY-01, kw: 11, phases: 3, password: "SECRET" }
                  - { id: BAY-02, kw: 11, phases: 3, password: "SECRET" }
                  - { id: BAY-03, kw: 7.4, phases: 1, password: "SECRET" }

            # To share one limit with other sites, give each of them this same section.
            # A member that is not under `sites` runs elsewhere, at its url.
            #group:
            #  limitKw: 40
            #  secret: "SECRET"
            #  members:
            #    depot: { share: 1/2, url: "ws://127.0.0.1:8888", links: [yard] }
            #    yard: { share: 1/2, url: "ws://127.0.0.1:8889" }
            """;

    /** No two of these look alike, since a password may be typed into a charger. */
    private static final String ALPHABET = "abcdefghijkmnpqrstuvwxyzACDEFGHJKLMNPQRTUVWXY3479";

    /** The longest password that every OCPP 1.6 charger takes. It gives 112 bits. */
    private static final int SECRET_LENGTH = 20;

    private StarterFile() {}

    /** Its secrets are new at every call. */
    public static String text() {
        SecureRandom random = new SecureRandom();
        return Pattern.compile("SECRET")
                .matcher(TEMPLATE)
                .replaceAll(place -> random.ints(SECRET_LENGTH, 0, ALPHABET.length())
                        .mapToObj(i -> ALPHABET.substring(i, i + 1))
                        .collect(Collectors.joining()));
    }
}
