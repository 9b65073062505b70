package cpms.config.tags;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.config.Workbooks;
import cpms.config.text.Text;
import cpms.core.tags.Tag;
import cpms.core.tags.Tags;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TagFileTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final Tag FULL = new Tag(
            "0012AB34", true, Instant.parse("2030-01-31T23:00:00Z"), "Værkstæd", 2, 12_500L, Duration.ofMinutes(510));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,blocked,expiresAt,group,priority,energyKwh,stay\n0012AB34,true,2030-01-31,Værkstæd,2,12.5,8h30m",
                "Tags\r\n\r\nID Tag;Parent ID Tag;Expiry Date/Time;Blocked?;Prio;Energy (kWh);Stay (hours)"
                        + "\r\n'0012AB34;Værkstæd;31.01.2030;Ja;2;12,5;8,5\r\n;;;;;;\r\n",
                "id\tCard number\tActive\tValid until\tGroup\tPriority\tkWh\tStay\n"
                        + "7\t=\"0012AB34\"\tFALSE\t1/31/2030\t Værkstæd \t2.0\t12.5 kWh\t08:30:00",
                "```\nID,BLOCKED,EXPIRESAT,GROUP,PRIORITY,ENERGYKWH,STAY\n0012AB34,X,2030-01-31,Værkstæd,2,12.5,8.5H\n```",
                "sep=,\nuid,status,expiry_utc,group,priority,need,stay\n"
                        + "0012AB34,Blocked,2030-01-31 23:00,\"Værkstæd\",2,12.50,8:30"
            })
    void fileReadsTheSameHoweverItWasSaved(String csv) {
        for (var charset : List.of(UTF_8, UTF_16, Text.WESTERN)) {
            assertThat(TagFile.read(csv.getBytes(charset), "tags", TagFile.Options.NONE, OSLO, Tags.NONE, Instant.EPOCH)
                            .tags())
                    .containsExactly(FULL);
        }
    }

    @Test
    void storedTagKeepsWhatTheFileHasNoColumnFor() {
        assertThat(read("0012ab34\nB7\n").tags()).containsExactly(FULL, TagReader.plain("B7"));

        TagFile.Content content = read("Name,Tag,Group,Priority\nAda,0012ab34,,1");

        assertThat(content.tags())
                .containsExactly(new Tag("0012AB34", true, FULL.expiresAt(), null, 1, 12_500L, FULL.usualStay()));
        assertThat(content.ignoredColumns()).containsExactly("Name");
    }

    @ParameterizedTest
    @ValueSource(strings = {"blocked", "Gesperrt", "active", "status", "max_active_transaction_count"})
    void anEmptyCellUnblocksNoTag(String heading) {
        for (String nothing : List.of("", "-", "NULL")) {
            assertThat(read("id," + heading + "\n0012AB34," + nothing).tags()).containsExactly(FULL);
        }
    }

    @Test
    void anEmptyCellTakesAwayOnlyAnExpiryThatLiesAhead() {
        byte[] empty = "id,expires\n0012AB34,".getBytes(UTF_8);
        byte[] never = "id,expires\n0012AB34,never".getBytes(UTF_8);

        assertThat(read(empty, FULL.expiresAt()).tags()).containsExactly(FULL);
        assertThat(read(empty, Instant.EPOCH).tags().get(0).expiresAt()).isNull();
        assertThat(read(never, FULL.expiresAt()).tags().get(0).expiresAt()).isNull();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ocpp_tag_pk,id_tag,parent_id_tag,max_active_transaction_count\n1,A1,\\N,0\n2,0012AB34,\\N,-1",
                "idTag,blocked,maxActiveTransactionCount\nA1,false,0\n0012AB34,false,1",
                "id,blocked,status\nA1,,Lost\n0012AB34,no,on leave",
                "Card,Zustand\nA1,Revoked\n0012AB34,Active",
                "uid;Gesperrt\nA1;ja\n0012AB34;nein"
            })
    void anyColumnThatSaysSoBlocksATag(String csv) {
        assertThat(read(csv).tags()).extracting(Tag::blocked).containsExactly(true, false);
    }

    @Test
    void aWorkbookKeepsTheZerosThatItShowsAndRefusesAnIdThatLostDigits() throws IOException {
        byte[] file = Workbooks.workbook(
                Workbooks.rows("Cards of the depot"), Workbooks.rows("Card,Valid until", "4711@3,47514@1", "B2,47514"));
        byte[] rounded = Workbooks.workbook(Workbooks.rows("Card", "1234567890123450000@0"));

        assertThat(read(file, Instant.EPOCH).tags())
                .extracting(tag -> tag.id() + " " + tag.expiresAt())
                .containsExactly("00004711 2030-01-31T23:00:00Z", "B2 2030-01-31T23:00:00Z");
        assertThatThrownBy(() -> read(rounded, Instant.EPOCH)).hasMessageContaining("format the column as text");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Nimi,Kortti,Tila\nAda,04A1B2C3,Blocked",
                "04A1B2C3,2030-12-31T16:00:00.000,STAFF,Blocked",
                "Card number,RFID Tag ID,Status\nNL-ABC-1,04A1B2C3,Suspended"
            })
    void theIdsAreFoundByTheirValuesOrTheSurestHeading(String csv) {
        assertThat(read(csv).tags())
                .extracting(tag -> tag.id() + " " + tag.blocked())
                .containsExactly("04A1B2C3 true");
    }

    @Test
    void theColumnOfIdsCanBeNamed() {
        byte[] file = "tag,card\nA1,B2".getBytes(UTF_8);

        assertThat(TagFile.read(file, "tags", new TagFile.Options(null, "Card"), OSLO, Tags.NONE, Instant.EPOCH)
                        .tags())
                .containsExactly(TagReader.plain("B2"));
    }

    @Test
    void oneDateSettlesTheOrderOfTheOthers() {
        assertThat(read("id,expires\nA1,01/02/2030\nA2,13/02/2030")
                        .tags()
                        .get(0)
                        .expiresAt())
                .isEqualTo("2030-02-01T23:00:00Z");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,expires~A1,01/02/2030     | tags:2: '01/02/2030' can be read in more than one way
            id,expires~A1,2030           | tags:2: expiresAt is '2030'
            id,expires~A1,2030-02-30     | tags:2: expiresAt is '2030-02-30'
            id~A1~1.23457E+13            | tags:3: a spreadsheet has turned this id into the number
            id,blocked~A1,no~a1,yes      | tags:3: 'a1' is listed above with other values
            id,blocked~A1,maybe          | tags:2: 'blocked' is 'maybe'
            id,blocked~,yes              | tags:2: '' cannot be a tag's id
            id,status~A1,on leave        | tags:2: 'status' is 'on leave'
            id,priority~A1,4             | tags:2: priority is '4'
            id,kwh~A1,12,5               | tags:2: this row has 3 cells
            id,kwh~A1,5~Total,5          | tags:3: 'Total' looks like a total
            id,stay~A1,8                 | tags:2: '8' is not a duration
            tag,card~A1,B2               | tags:1: 'tag' and 'card' could both be the id
            Kortnummer~A1                | tags:1: no column is headed id
            id,blocked                   | there are no tags under the headings
            """)
    void doubtfulFileIsRefusedWithItsLine(String csv, String message) {
        assertThatThrownBy(() -> read(csv.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static TagFile.Content read(String csv) {
        return read(csv.getBytes(UTF_8), Instant.EPOCH);
    }

    private static TagFile.Content read(byte[] file, Instant now) {
        return TagFile.read(file, "tags", TagFile.Options.NONE, OSLO, new Tags(List.of(FULL)), now);
    }
}
