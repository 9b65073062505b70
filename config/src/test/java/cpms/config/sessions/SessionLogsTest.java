package cpms.config.sessions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.config.Workbooks;
import cpms.config.text.DateOrder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SessionLogsTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final LogOptions PLAIN = LogOptions.in(OSLO);
    private static final Instant START = Instant.parse("2024-01-30T21:00:00Z");
    private static final Instant END = Instant.parse("2024-01-31T05:30:00Z");
    private static final String GARAGES = """
            Garage_ID;Start_plugin;Start_plugin_hour;End_plugout;End_plugout_hour;El_kWh
            Tromsø;31.01.2024 00:00;0;31.01.2024 01:00;1;1
            Tromsø;30.01.2024 22:00;22;31.01.2024 06:30;6;12,5
            Tromsø;30.01.2024 10:00;10;NA;NA;3,1
            Tromsø;29.01.2024 10:00;10;NA;NA;3,1
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "start,end,kwh\n2024-01-30T22:00,2024-01-31T06:30,12.5",
                "Start Date,Start Time,End Date,End Time,kWh\n2024-01-30T00:00:00,22:00,2024-01-31T00:00:00,06:30,12.5",
                "Start Date,Time,End Date,Time,kWh\n2024/01/30 00:00:00+00,1899-12-30T22:00:00,1/31/2024 12:00:00 AM,06:30,12.5",
                "Date,Start time,End time,Connection time,kWh\n30/01/2024,22:00,06:30,08:30,12.5",
                "Start date,Start hour,Started at,End date,End hour,Ended at,kWh\n2024-01-30T00:00,22,2024-01-30 22:00,2024-01-31T00:00,6,2024-01-31 06:30,12.5",
                "start,start UTC,end,end UTC,kwh\n2024-01-30 16:00,2024-01-30 21:00,2024-01-31 00:30,2024-01-31 05:30,12.5",
                "Startzeit;Endzeit;Anfangszählerstand (kWh);Endzählerstand (kWh);Energie (kWh);Preis/kWh;CO₂/kWh\n2024-01-30 22:00;2024-01-31 06:30;100;112,5;12,5;0,3;350",
                "start,end,Energy (kWh),Solar energy charged (kWh),Energy cost (€),Wh/km\n2024-01-30 22:00,2024-01-31 06:30,12.5,2,4,150",
                "start_timestamp,start_value,stop_timestamp,stop_value (Wh)\n2024-01-30 22:00,45000,2024-01-31 06:30,57500",
                "start,end,kwh\n45321.916666667,45322.270833333,12.5",
                "Start date;Start time;End date;End time;kWh\n45321;0,916666667;20240131;0,270833333;12,5",
                "start,end,kwh\nTue Jan 30 22:00:00 CET 2024,Tue Jan 30 21:30:00 PST 2024,12.5",
                "start,Total Duration (hh:mm:ss),Charging Time (hh:mm:ss),kwh\n2024-01-30 22:00,8:30:00,2:00:00,12.5",
                "start,duration,kwh\n2024-01-30 22:00,8h30m0s,12.5\nTotal,8h30m0s,12.5",
                "start,duration,kwh\n2024-01-30 22:00,0 days 08:30:00,12.5",
                "start,duration,kwh\n2024-01-30 22:00,PT8H30M,12.5",
                "Beginn;Dauer (Sek);Invoiced kWh\n30.01.2024 22:00;30600;12,5",
                "```json\n[{\"start\": \"2024-01-30 22:00\", \"end\": \"2024-01-31 06:30\", \"kwh\": 12.5}]\n```\n",
                "start,duration,kwh\n2024-01-30 22:00,8 hours 30 min,12.5",
                "Beginn;Dauer (Std);Energie\n30.01.2024 22:00;8,5;12,5",
                "Koniec,Początek,Ilość,Cena\n2024-01-31 06:30,2024-01-30 22:00,12.5,4",
                "Päivä,Klo,Päivä,Klo,Määrä\n30.1.2024,22:00,31.1.2024,6:30,12.5",
                "id,kwhTotal,created,ended,startTime,endTime\n7,12.5,0024-01-30 22:00:00,0024-01-31 06:30:00,22,6",
                "sep=;\nSessions, January\nExported;2024-02-01\n\nBeginn;Ende;Energie\n;;Wh\n\n30.01.24 22:00;31.01.24 06:30;12500\nTotal;;12500\n;;",
                "Start Date\tStart Time\tEnd Date\tEnd Time\tEnergy (Wh)\n1/30/2024\t10:00 PM\t1/31/2024\t6:30 AM\t12,500.0",
                "UTCTransactionStart|UTCTransactionStop|TotalEnergy\n30/01/2024 21:00|31/01/2024 05:30|12.5 kWh",
                "Plug in,Charge end,Plug out,Price per kWh,El K Wh\n30/01/24 22:00,31/01/24 01:00,31/01/24 06:30,0.3,\"12,5\"",
                "\"Alku\", \"Loppu\", \"kWh\"\n\"30 Jan 2024 22:00\", \"Jan 31, 2024 06:30\", \"12.500\""
            })
    void howALogIsLaidOutMakesNoDifference(String content) throws IOException {
        SessionLog log = read(content, PLAIN);

        assertThat(log.sessions()).containsExactly(new LoggedSession(null, START, END, 12_500));
        assertThat(log.skipped()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM", "windows-1252"})
    void daysSelectByPlugInWhateverTheEncoding(String charset) throws IOException {
        Path file = Files.writeString(folder.resolve("log.csv"), GARAGES, Charset.forName(charset));
        LocalDate day = LocalDate.of(2024, 1, 30);

        SessionLog log =
                SessionLogs.read(file, options(Map.of("from", day, "to", day.plusDays(1), "site", "garage id")));

        assertThat(log.sessions()).containsExactly(new LoggedSession("Tromsø", START, END, 12_500));
        assertThat(log.skipped()).isEqualTo(Map.of("no end", 1));
        assertThat(log.columns())
                .isEqualTo(
                        Map.of("start", "Start_plugin", "end", "End_plugout", "energy", "El_kWh", "site", "Garage_ID"));
    }

    @Test
    void sessionsComeInOrderOfTheirStarts() throws IOException {
        assertThat(read(GARAGES, PLAIN).sessions())
                .extracting(LoggedSession::energyWh)
                .containsExactly(12_500L, 1000L);
    }

    @Test
    void readsAcnData() throws IOException {
        String acn = """
                {"_meta": {"site": "made up"}, "_items": [
                  {"connectionTime": "Tue, 30 Jan 2024 21:00:00 GMT", "disconnectTime": "Wed, 31 Jan 2024 05:30:00 GMT",
                   "doneChargingTime": "Wed, 31 Jan 2024 01:00:00 GMT", "kWhDelivered": 7.932, "siteID": "0002",
                   "userInputs": [{"kWhRequested": 20, "requestedDeparture": "Wed, 31 Jan 2024 07:00:00 GMT"}]},
                  {"siteID": "0002", "connectionTime": "Tue, 30 Jan 2024 22:00:00 GMT", "disconnectTime": null}]}
                """;

        SessionLog log = read(acn, options(Map.of("site", "siteID")));

        assertThat(log.sessions()).containsExactly(new LoggedSession("0002", START, END, 7932));
        assertThat(log.skipped()).isEqualTo(Map.of("no end", 1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,2024-01-30 11:00,1                    | no start
            2024-02-30 10:00,2024-03-01 11:00,1    | unreadable start
            2024-01-30 10:00                       | no end
            2024-01-30 10:00,2024-01-30 10:00,1    | no time
            2024-01-30 10:00,2024-01-30 09:00,1    | ends before it starts
            2024-01-30 10:00,9999-12-31 00:00,1    | longer than a year
            2024-01-30 10:00,2024-01-30 11:00,0    | no energy
            2024-01-30 10:00,2024-01-30 11:00,NA   | no energy
            2024-01-30 10:00,2024-01-30 11:00,-1   | negative energy
            2024-01-30 10:00,2024-01-30 11:00,1e30 | more than 10 MWh
            2024-01-30 10:00,2024-01-30 11:00,#REF | unreadable energy
            """)
    void aRowThatIsNoSessionIsCountedByReason(String row, String reason) throws IOException {
        SessionLog log = read("start,end,kwh\n2024-01-30 22:00,2024-01-31 06:30,12.5\n" + row, PLAIN);

        assertThat(log.sessions()).hasSize(1);
        assertThat(log.skipped()).isEqualTo(Map.of(reason, 1));
    }

    @Test
    void aNumberThatPythonLeftOutSkipsOnlyItsSession() throws IOException {
        String session = "{\"start\": \"2024-01-30 22:00\", \"end\": \"2024-01-31 06:30\", \"kwh\": ";

        assertThat(read("[" + session + "NaN}, " + session + "12.5}]", PLAIN).skipped())
                .isEqualTo(Map.of("no energy", 1));
    }

    @Test
    void aLogsOwnTimeZoneHoldsUnlessOneIsGiven() throws IOException {
        String log = "start,end,kwh,timezone\n2024-01-30 13:00,2024-01-30 21:30,12.5,America/Los_Angeles\n";
        String mixed = log + "2024-01-31 13:00,2024-01-31 21:30,1,Europe/Paris\n";

        assertThat(read(log, LogOptions.in(null)).sessions())
                .containsExactly(new LoggedSession(null, START, END, 12_500));
        assertThat(read(mixed, PLAIN).zone()).isEqualTo(OSLO);
        assertThatThrownBy(() -> read(mixed, LogOptions.in(null))).hasMessageContaining("--timezone");
    }

    @Test
    void aStayMayEndInTheSecondPassOfTheRepeatedHour() throws IOException {
        LoggedSession session = read("start,end,kwh\n2024-10-27 02:40,2024-10-27 02:10,1", PLAIN)
                .sessions()
                .get(0);

        assertThat(Duration.between(session.start(), session.end())).hasMinutes(30);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            start,end,kwh~01/02/2024 10:00,01/02/2024 11:00,1                        | :2: | --date-order dmy or mdy
            start,end,kwh~24/01/30 10:00,24/01/30 11:00,1                            | :2: | --date-order dmy or ymd
            start,end,kwh~13/02/2024 10:00,13/02/2024 11:00,1~02/13/2024 10:00,,1    | :3: | write all dates alike
            start;end;kwh~2024-01-30 10:00;2024-01-30 11:00;1.250                    | :2: | --decimal-mark
            start,end,energy~2024-01-30 10:00,2024-01-30 11:00,7500                  | :2: | --energy-unit wh
            start,end,kwh~2024-01-30 10:00,2024-01-30 11:00,1,5                      | :2: | decimal comma
            start,end,grid kWh,solar kWh~2024-01-30 10:00,2024-01-30 11:00,1,2       | :1: | choose with --energy-column
            start,end,cost~2024-01-30 10:00,2024-01-30 11:00,1                       | :1: | --energy-column one of 'start', 'end', 'cost'
            start,updated,kwh~2024-01-30 10:00,2024-01-30 11:00,1                    | :1: | --end-column
            start,duration,kwh~2024-01-30 10:00,90,1                                 | :1: | --duration-unit s, min or h
            start,end,x,y~2024-01-30 10:00,2024-01-30 11:00,1.5,2.5~2024-01-30 12:00,,1,2 | :1: | --energy-column
            start,end,kwh~2024-01-30 10:00 CST,2024-01-30 11:00 CST,1                | :2: | --timezone
            start,end,kwh~2024-01-30,2024-01-31,1                                    | :1: | dates with a time of day
            2024-01-30 10:00,2024-01-30 11:00,1                                      | :1: | no header
            start,end,kwh                                                            | :1: | no rows
            start,end,kwh~2024-01-30 11:00,2024-01-30 10:00,1                        | :   | {ends before it starts=1}
            """)
    void doubtIsAnErrorThatNamesTheCure(String content, String where, String cure) {
        assertThatThrownBy(() -> read(content.replace('~', '\n'), PLAIN))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("log.csv" + where + " ")
                .hasMessageContaining(cure);
    }

    @Test
    void optionsOverruleTheFile() throws IOException {
        LogOptions options = options(Map.of(
                "start", "a", "end", "b", "energy", "c", "order", DateOrder.MDY, "mark", ',', "unit", EnergyUnit.WH));

        SessionLog log = read("start;a;b;c;kwh\n01/01/2024 09:00;01/02/2024 10:00;01/02/2024 11:00;1.250;9", options);

        assertThat(log.sessions())
                .containsExactly(new LoggedSession(
                        null, Instant.parse("2024-01-02T09:00:00Z"), Instant.parse("2024-01-02T10:00:00Z"), 1250));
    }

    @Test
    void daysWithNoSessionsGetTheRangeOfTheLog() {
        assertThatThrownBy(() -> read(GARAGES, options(Map.of("from", LocalDate.of(2025, 1, 1)))))
                .hasMessageContaining("runs from 2024-01-29 to 2024-01-31");
    }

    @Test
    void aWorkbookIsReadFromTheSheetThatHasSessions() throws IOException {
        String sessions =
                Workbooks.rows("Arrival,Departure,Energy (Wh)", "45321.916666667@1,45322.270833333@1,12500@0");
        String durations = Workbooks.rows("Arrival,Duration,kWh", "45321.916666667@1,1.25@2,5@0");
        Path one = Files.write(folder.resolve("one.xlsx"), Workbooks.workbook(Workbooks.rows("Notes"), sessions));
        Path two = Files.write(folder.resolve("two.xlsx"), Workbooks.workbook(sessions, durations));
        LogOptions second = options(Map.of("sheet", "S1"));

        assertThat(SessionLogs.read(one, PLAIN).sessions())
                .containsExactly(new LoggedSession(null, START, END, 12_500));
        assertThatThrownBy(() -> SessionLogs.read(two, PLAIN)).hasMessageContaining("--sheet with one of 'S0', 'S1'");
        assertThat(SessionLogs.read(two, second).sessions())
                .containsExactly(new LoggedSession(null, START, START.plus(Duration.ofHours(30)), 5000));
    }

    @Test
    void aLogOfWhichMostRowsAreSkippedIsReadOnlyIfThatIsAllowed() throws IOException {
        String log = "start,end,kwh\n2024-01-30 22:00,2024-01-31 06:30,12.5"
                + "\n2024-01-30 10:00,2024-01-30 10:00,1".repeat(5);
        LogOptions allowed = options(Map.of("allow", true));

        assertThatThrownBy(() -> read(log, PLAIN))
                .hasMessageContainingAll("most rows", "{no time=5}", "--allow-skipped");
        assertThat(read(log, allowed).sessions()).hasSize(1);
    }

    @Test
    void intervalsThatAreListedUnderASessionAreNoSessions() throws IOException {
        SessionLog log = read("""
                Plug Connect Time,Plug Disconnect Time,Power Start Time,Power End Time,Energy Consumed (kWh),Start Time,End Time,Energy (kWh)
                2024-01-30 22:00,,2024-01-30 22:00,,,2024-01-30 22:00,2024-01-31 06:30,12.5
                ,,2024-01-30 22:00,2024-01-30 22:15,2,,,
                ,,2024-01-30 22:15,2024-01-30 22:30,2,,,
                ,2024-01-31 06:30,,2024-01-31 06:30,,,,
                """, PLAIN);

        assertThat(log.sessions()).containsExactly(new LoggedSession(null, START, END, 12_500));
        assertThat(log.columns()).containsValues("Start Time", "End Time", "Energy (kWh)");
    }

    @Test
    void ofTwoColumnsInKwhTheOneThatOnlyGrowsIsAMeter() throws IOException {
        String log = """
                start,end,Laskuri kWh,Ladattu kWh
                2024-01-04 10:00,2024-01-04 18:00,130,7
                2024-01-03 10:00,2024-01-03 18:00,123,3
                2024-01-02 10:00,2024-01-02 18:00,120,12
                2024-01-01 10:00,2024-01-01 18:00,108,8
                """;

        assertThat(read(log, PLAIN).columns()).containsEntry("energy", "Ladattu kWh");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            start,charging_time_hh_mm_ss,kwh~2024-01-30 22:00,2:00:00,1               | time spent charging
            start,end,Menge~2024-01-30 22:00,2024-01-30 23:00,1                       | 'Menge' was taken for it
            start,end,kwh~2024-01-30T00:00,2024-01-31T00:00,1                         | begin and end at midnight
            start,end,kwh~2024-02-03 23:00,2024-03-03 01:00,1                         | not swapped
            {"_items": [{"start": 1706648400, "end": 1706679000, "kwh": 1},~          | its 1 whole ones
            [{"start": 1706648400, "end": 1706679000, "kwh": 1}, {"start": "2024-0    | its 1 whole ones
            """)
    void whatCouldMakeTheResultsWrongIsWarnedOf(String content, String warning) throws IOException {
        SessionLog log = read(content.replace('~', '\n'), PLAIN);

        assertThat(log.sessions()).hasSize(1);
        assertThat(log.warnings()).singleElement().asString().contains(warning);
    }

    @Test
    void aStayOfOverADayIsTakenFromItsDurationWhereTheEndHasNoDate() throws IOException {
        String log =
                "Date,Connected Time,Disconnected Time,Connected Duration (min),kWh\n2024-01-30,22:00,06:30,1950,5";

        assertThat(read(log, PLAIN).sessions())
                .containsExactly(new LoggedSession(null, START, END.plus(Duration.ofDays(1)), 5000));
    }

    @Test
    void aDateAndItsTimeOfDayCanBeNamedTogether() throws IOException {
        LogOptions options = options(Map.of("start", "a+c", "duration", "b", "durationUnit", DurationUnit.MIN));

        assertThat(read("a,b,c,kwh\n2024-01-30T00:00,510,22:00,12.5", options).sessions())
                .containsExactly(new LoggedSession(null, START, END, 12_500));
    }

    private SessionLog read(String content, LogOptions options) throws IOException {
        return SessionLogs.read(Files.writeString(folder.resolve("log.csv"), content), options);
    }

    private static LogOptions options(Map<String, Object> given) {
        return new LogOptions(
                OSLO,
                (LocalDate) given.get("from"),
                (LocalDate) given.get("to"),
                (String) given.get("site"),
                (String) given.get("start"),
                (String) given.get("end"),
                (String) given.get("energy"),
                (DateOrder) given.get("order"),
                (Character) given.get("mark"),
                (EnergyUnit) given.get("unit"),
                (String) given.get("duration"),
                (DurationUnit) given.get("durationUnit"),
                (String) given.get("sheet"),
                given.containsKey("allow"));
    }
}
