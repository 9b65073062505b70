package cpms.config.profiles;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cpms.config.InputException;
import cpms.core.limits.LimitProfile;
import cpms.core.limits.LimitProfile.Point;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitProfilesTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final LimitProfile EXPECTED = new LimitProfile(List.of(
            new Point(Instant.parse("2025-01-31T07:00:00Z"), 12_500),
            new Point(Instant.parse("2025-01-31T17:00:00Z"), 0)));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,kw\n2025-01-31T08:00,12.5\n2025-01-31T18:00,0\n",
                "2025-01-31T17:00Z,0\n2025-01-31T09:00:00+02:00,12.5009",
                "\uFEFFLimits for a Friday\r\n\r\nZeit;Grenze [kW];\r\n2025-01-31 08:00;12,5;\r\n;;\r\n2025-01-31 18:00;0;\r\n",
                "row\tkw\ttime (UTC)\n1\t12.5\t2025-01-31 07:00\n2\t0\t2025-01-31 17:00",
                "Dato;Klokkeslett;Effekt (W)\n31.01.2025;08.00;12 500\n31.01.2025;18.00;0\nSum;;12 500",
                "31 Jan 2025;8:00 Uhr;12,5\n;18:00 Uhr;0",
                "Date,Time,Limit (MW),Note\n1/31/2025,8 AM,0.0125,day\n1/31/2025,6:00 PM,0,night",
                "Période;Jour;Puissance\n08h00 - 18h00;31/01/2025;12,5 kW\n18h00 - 24h00;31/01/2025;0 W\nSource : le réseau",
                "2025-01-31;08:00-18:00;12,5\n2025-01-31;18:00-24:00;0",
                "2025-01-31 08:00-18:00,12.5\n2025-01-31 18:00-00:00,0",
                "2025-01-31 02:00-05:00,12.5\n2025-01-31 12:00-05:00,0",
                "MTU,Cap [MW]\n31.01.2025 08:00 - 31.01.2025 18:00 (CET),0.0125\n31.01.2025 18:00 - 01.02.2025 00:00 (CET),0",
                "kWh;päättyy;alkaa\n125;31.1.2025 18:00;31.1.2025 8:00\n0;31.1.2025 20:00;31.1.2025 18:00",
                "Datum;Von;Bis;Energie\n;;;Wh\n31.01.25;08:00;18:00;125.000,0\n31.01.25;18:00;00:00;0",
                "Interval ending,kWh\n2025-01-31 18:00,125\n2025-02-01 04:00,0",
                "Created,2025-01-30 10:00 UTC\nSupply,50 kW\nValues in W\n\ntime,limit\n2025-01-31 08:00,12500\n2025-01-31 18:00,0",
                "All times in UTC+2\ntime,value,unit\n2025-01-31 09:00,12500,W\n# evening\n2025-01-31 19:00,0,W",
                "HourUTC;HourDK;Price EUR/MWh;kW\n2025-01-31 07:00;2025-01-31 08:00;80;12,5\n2025-01-31 17:00;2025-01-31 18:00;90;0",
                "day,time,kw\n20250131,08:00,12.5\n20250131,18:00,0",
                "day,time,kw\n2025-01-31 00:00:00,08:00,12.5\n2025-01-31 00:00:00,18:00,0",
                "2025-01-31 limits\n2025-01-31 08:00,12.5\n2025-01-31 18:00,0\nGenerated 2025-01-30 10:00",
                "time,limit_kwh,limit_kw\n2025-01-31 08:00,125,12.5\n2025-01-31 18:00,0,0",
                "时间,功率MW\n2025-01-31 08:00,0.0125\n2025-01-31 18:00,0",
                "date,hour,kw\n2025-01-31,8,12.5\n2025-01-31,18,0",
                "time,offset,kw\n2025-01-31 10:00,+03:00,12.5\n2025-01-31 20:00,+03:00,0",
                "1,1738306800,12.5\n2,1738342800,0",
                "时间,功率(千瓦)\n2025年1月31日 8:00,12.5\n2025年1月31日 18:00,0",
                "time,kw\n45688.33333,12.5\n45688.75,0",
                "Datum;Zeit;kW\n45688;0,333333333;12,5\n45688;0,75;0",
                "Tag;Monat;Jahr;Stunde;Minute;kW\n31;1;2025;8;0;12,5\n31;1;2025;18;0;0",
                "DATE,TIME,KW\n20250131,800,12.5\n20250131,1800,0",
                "Date,Time,AM/PM,kW\n1/31/2025,8:00,AM,12.5\n1/31/2025,6:00,PM,0",
                "Date;Heure;kW\n31/01/2025;8h-18h;12,5\n31/01/2025;18h-24h;0",
                "vendredi 31 janvier 2025 à 8h00;12,5\n31 de enero de 2025 - 18:00;0",
                "2025. 01. 31. 8:00;12,5\nFri Jan 31 2025 11:00:00 GMT-0600 (Central Standard Time);0",
                "=\"31.01.2025 08:00\";=\"12,5\"\n'31.01.2025 18:00;0",
                "\"time,kw\"\n\"2025-01-31 08:00,12.5\"\n\"2025-01-31 18:00,0\"",
                "KW;Zeit;Leistung in W\n5;31.01.2025 08:00;12.500\n5;31.01.2025 18:00;0",
                "Einheit;kW\nZeit;Wert;Status\n31.01.2025 08:00;12,500;W\n31.01.2025 18:00;0,000;W",
                "MPRN,Value,Type,Time\n10012345678,12500,Import (W),2025-01-31 08:00\n10012345678,0,Import (W),2025-01-31 18:00",
                "Time;Value\n2025-01-31 07:00;12500\n2025-01-31 17:00;0\nValues are in W, and times in UTC",
                "Zeit (UTC+1);Zeit (UTC);kW\n2025-01-31 08:00;2025-01-31 07:00;12,5\n2025-01-31 18:00;2025-01-31 17:00;0",
                "Times mark the end of each interval\nTime,kWh\n2025-01-31 18:00,125\n2025-02-01 04:00,0",
                "DEPOT WEST\nNr.;Zeit;Wert\n101;2025-01-31 08:00;12,500\n102;2025-01-31 18:00;0,000",
                "Zeit;W\n2025-01-31 08:00;1,250E+04\n2025-01-31 18:00;0",
                "Date,Hour,Min,Max kW\n2025-01-31,8,10,12.5\n2025-01-31,18,10,0",
                "Datum;KW;Wert\n31.01.2025 08:00;5;12,5\n31.01.2025 18:00;5;0",
                "Zeit;Leistung (kW);Arbeit (kWh)\n31.01.2025 08:00;12,5;125\n31.01.2025 18:00;0;0",
                "Anschlussleistung [MW];0,25\nZeit;Grenze\n31.01.2025 08:00;12,5\n31.01.2025 18:00;0",
                "Address,1200 Main St W\nDepot Halle W\nTime,Limit\n2025-01-31 08:00,12.5\n2025-01-31 18:00,0",
                "Einheit: W\nZeit;Wert\n2025-01-31 08:00;12500\n2025-01-31 18:00;0",
                "Zeit;Wert\n2025-01-31 07:00;12500\n2025-01-31 17:00;0\nEinheit;W\nZeitzone;UTC",
                "Time,Value,Read\n2025-01-31 08:00,12.5,A\n2025-01-31 18:00,0,A",
                "Time,kW-hr\n2025-01-31 08:00,125\n2025-01-31 18:00,0",
                "Start,Duration (min),kWh\n2025-01-31 08:00,60,12.5\n2025-01-31 18:00,60,0",
                "Timestamps mark the end of each 10-hour interval\nTime,kW\n2025-01-31 18:00,12.5\n2025-02-01 04:00,0",
                "Interval End,kW\n(local time),\n2025-01-31 18:00,12.5\n2025-02-01 04:00,0",
                "End Date,Time,kW\n2025-01-31,18:00,12.5\n2025-02-01,04:00,0",
                "Messperiodenende;kW\n2025-01-31 18:00;12,5\n2025-02-01 04:00;0",
                "Zeitraum: 31.01.2025 07:00 - 31.01.2025 17:00 (UTC)\nZeit;kW\n31.01.2025 07:00;12,5\n31.01.2025 17:00;0",
                "time,kw\n2025-01-31 07:00,12.5\n2025-01-31 17:00,0\nAll times in UTC (as of 2025-01-30 10:00)",
                "time,Offset,kw\n2025-01-31 03:00,-0400,12.5\n2025-01-31 13:00,-0400,0",
                "PRM;Grandeur;Unite\n12345678901234;Puissance;W\nHorodate;Valeur\n2025-01-31 08:00;12500\n2025-01-31 18:00;0",
                "Werte in kWh\nZeit;Verbrauch\n2025-01-31 08:00;125\n2025-01-31 18:00;0",
                "Czas;Moc w kW\n2025-01-31 08:00;12,5\n2025-01-31 18:00;0"
            })
    void howTheCsvIsLaidOutMakesNoDifference(String body) {
        assertThat(csv(body)).isEqualTo(EXPECTED);
        assertThat(LimitProfiles.read(body.getBytes(UTF_16), "body", OSLO, ProfileOptions.NONE)
                        .profile())
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO-8859-1", "UTF-16LE", "UTF-16BE"})
    void anEncodingNeedsNoMark(String encoding) {
        byte[] body = "Zeit;Höchstwert;Rückspeisung\n31.01.2025 08:00;12,5;1\n31.01.2025 18:00;0;1"
                .getBytes(Charset.forName(encoding));

        assertThat(LimitProfiles.read(body, "body", OSLO, options("column=Höchstwert"))
                        .profile())
                .isEqualTo(EXPECTED);
    }

    /** Each point is written as its hour and minute in UTC, and its watts. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            | time,kw~2025-01-31T08:00Z,1.100~2025-01-31T09:00Z,900~2025-01-31T10:00Z,1000000000 | 08:00=1100 09:00=900000 10:00=1000000000000
            | t;W~2025-01-31T08:00Z;987~2025-01-31T09:00Z;1.012                     | 08:00=987 09:00=1012
            column=a | t;a W;b W~2025-01-31T08:00Z;1.500;0,5                        | 08:00=1500
            | t,W~2025-01-31T08:00Z,"1,500.5"                                       | 08:00=1500
            decimalMark=comma&unit=w | 2025-01-31T08:00Z;1.250                      | 08:00=1250
            dateOrder=mdy | 07/01/2025 08:00,1                                      | 06:00=1000
            | 01/07/2025 22:00,1~01/07/2025 23:00,2~02/07/2025 00:00,3              | 20:00=1000 21:00=2000 22:00=3000
            timezone=America/Chicago | time (CST),kw~2025-01-31T08:00,1             | 14:00=1000
            column=3&scale=0.001 | t,a,b MW~2025-01-31T08:00Z,1,2                   | 08:00=2000
            column=wind | t,Wind [W],Wind at sea [W]~2025-01-31T08:00Z,1,2          | 08:00=1
            | from,to,kWh~2025-01-31 08:00,2025-01-31 08:14,1~2025-01-31 08:15,2025-01-31 08:29,2 | 07:00=4000 07:15=8000
            | from,to,kWh~2025-01-31 08:00,2025-01-31 08:15,1~2025-01-31 10:00,2025-01-31 10:30,1 | 07:00=4000 09:00=2000
            | von;bis;kWh~30.03.2025 01:45;29.03.2025 02:00;1~30.03.2025 03:00;30.03.2025 03:15;2 | 00:45=4000 01:00=8000
            | von;bis;kWh~26.10.2025 02:30;26.10.2025 03:00;1~26.10.2025 02:00;26.10.2025 02:30;2 | 00:30=2000 01:00=4000
            | 2025-03-30 01:00,1~2025-03-30 02:00,-~2025-03-30 03:00,2              | 00:00=1000 01:00=2000
            peakKw=50 | 2025-01-31T08:00Z,45~2025-01-31T08:30Z,-5~2025-01-31T09:00Z,20 | 08:00=5000 08:30=55000 09:00=30000 09:30=5000
            | 2025-10-26 02:00 CET,1                                                | 01:00=1000
            | 2025-10-26 01:30 CET,1~2025-10-26 02:00 CET,2                         | 23:30=1000 00:00=2000
            | 26.10.2025;2A:15;1~26.10.2025;2B:30;2                                 | 00:15=1000 01:30=2000
            | dia,quando,kw~2025-01-30,0800,1~2025-01-31,1730,2                     | 07:00=1000 16:30=2000
            | Zeitzone: (UTC+01:00) Amsterdam, Berlin~Zeit;kW~15.07.2025 07:00;1    | 05:00=1000
            | Zeit (MEZ, ohne Sommerzeit);kW~15.07.2025 07:00;1                     | 06:00=1000
            | Bis;kW~30.03.2025 01:00;1~30.03.2025 02:00;2~30.03.2025 04:00;3       | 23:00=1000 00:00=2000 01:00=3000
            | Bis;kW~26.10.2025 02:00;1~26.10.2025 03:00;2~26.10.2025 03:00;3       | 23:00=1000 00:00=2000 01:00=3000
            | Bis;kW~26.10.2025 02:00;1~26.10.2025 02:00;2~26.10.2025 03:00;3       | 23:00=1000 00:00=2000 01:00=3000
            | Von;Bis;kWh~14.07.2025;20.07.2025;1680~21.07.2025;27.07.2025;168      | 22:00=10000 22:00=1000
            | Von;Bis;kWh~14.07.2025;21.07.2025;1680~21.07.2025;28.07.2025;168      | 22:00=10000 22:00=1000
            | Date,Hour,Min,kW~2025-01-31,8,30,1                                    | 07:30=1000
            | Date,Hour,kW~2025-01-31,HE01,1~2025-01-31,HE02,2                      | 23:00=1000 00:00=2000
            | Settlement Date,Settlement Period,MWh~2025-01-31,2,1~2025-01-31,3,2   | 23:30=2000000 00:00=4000000
            | Date,SP,kW~2025-10-26,5,1~2025-10-26,7,2~2025-10-26,50,3              | 00:00=1000 00:30=1000 01:00=2000 01:30=1000 22:30=3000
            | Timestamp,Year,Month,Day,Hour,Minute,Load~2025-01-31 08:00,2025,1,31,8,0,1~2025-01-31 09:00,2025,1,31,9,0,2 | 07:00=1000 08:00=2000
            | time,kW~Fri Jan 31 08:00:00 CET 2025,1~Fri Jan 31 09:00:00 CET 2025,2 | 07:00=1000 08:00=2000
            | time,kW/h~2025-01-31 08:00,1~2025-01-31 09:00,2                       | 07:00=1000 08:00=2000
            | time,price_eur_mwh,Limit (kW)~2025-01-31 08:00,80,1                   | 07:00=1000
            stamps=end | time,kw~2025-01-31 08:00,1~2025-01-31 09:00,2              | 06:00=1000 07:00=2000
            series=west | t,Hall,kW~2025-01-31 08:00,East,1~2025-01-31 08:00,West 2,2 | 07:00=2000
            | 26.10.2025 02:00;1~26.10.2025 02:00;3~26.10.2025 02:30;2~26.10.2025 02:30;4 | 00:00=1000 00:30=2000 01:00=3000 01:30=4000
            | Meter Serial Number,Read Value,Time~34990001,1,2025-01-31 08:00       | 07:00=1000
            | Date,SP,kW~2025-01-31,1.0,1~2025-01-31,2.0,2                          | 23:00=1000 23:30=2000
            | time,Limit kW (low price)~2025-01-31 08:00,1                          | 07:00=1000
            | t,kWh~2025-01-31 08:00,500~2025-01-31 09:00,501~2025-01-31 10:00,502  | 07:00=500000 08:00=501000 09:00=502000
            | Du;Au;Horodate;kW~2025-01-31;2025-02-01;2025-01-31 00:30;1~2025-01-31;2025-02-01;2025-01-31 01:00;2~2025-01-31;2025-02-01;2025-01-31 01:30;3 | 23:00=1000 23:30=2000 00:00=3000
            | Date,HE,kW~2025-01-31,1,1~2025-01-31,2,2                               | 23:00=1000 00:00=2000
            peakKw=50 | t,kWh~2025-01-31T08:00Z,20~2025-01-31T08:15Z,5              | 08:00=0 08:15=30000 08:30=0
            """)
    void theValuesAndTheOptionsGiveThePoints(String query, String body, String points) {
        ProfileReading reading =
                LimitProfiles.read(body.replace('~', '\n').getBytes(UTF_8), "body", OSLO, options(query));

        assertThat(reading.profile().points())
                .extracting(point -> LocalTime.ofInstant(point.start(), ZoneOffset.UTC) + "=" + point.limitW())
                .containsExactly(points.split(" "));
    }

    /** The points are written as above. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            peakKw=12 | Du;Au;Unite~31/01/2025;01/02/2025;W~Horodate;Valeur~2025-01-31 00:30;1000~2025-01-31 01:00;9000~2025-01-31 01:30;2000 | 23:00=11000 23:30=3000 00:00=10000 00:30=3000 | taken as the end
            | Du;Au~31/01/2025;01/02/2025~Horodate;kW~2025-01-31 00:30;1~2025-01-31 01:00;9~2025-01-31 01:30;2 | 23:00=1000 23:30=9000 00:00=2000 | add stamps=start
            | time,kw~2025-01-31 00:30,1~2025-01-31 01:00,9~2025-01-31 01:30,2     | 23:30=1000 00:00=9000 00:30=2000 | add stamps=end
            | t,kW~2025-01-31 08:00,4~2025-01-31 09:00,~2025-01-31 10:00,3~2025-01-31 11:00,2 | 07:00=4000 08:00=2000 09:00=3000 10:00=2000 | no value on line 3
            peakKw=9 | t,kW~2025-01-31 08:00,4~2025-01-31 09:00,-~2025-01-31 10:00,3~2025-01-31 11:00,7 | 07:00=5000 08:00=2000 09:00=6000 10:00=2000 11:00=2000 | lowest limit of 2 kW
            | end,kWh~2025-01-31 02:00,1~2025-01-31 03:00,2~2025-01-31 04:00,3~2025-01-31 08:00,6~2025-01-31 09:00,5~2025-01-31 10:00,4 | 00:00=1000 01:00=2000 02:00=3000 03:00=1000 06:00=6000 07:00=5000 08:00=4000 | gap after line 4
            peakKw=9 | from,to,kW~2025-01-31 08:00,2025-01-31 09:00,1~2025-01-31 11:00,2025-01-31 12:00,7 | 07:00=8000 08:00=2000 10:00=2000 11:00=2000 | gap after line 2
            | bis;kW~30.03.2025 01:30;1~30.03.2025 02:00;2~30.03.2025 02:30;0~30.03.2025 03:00;0~30.03.2025 03:30;3 | 00:00=1000 00:30=2000 01:00=3000 | clocks skip
            | von;kW~30.03.2025 01:30;1~30.03.2025 02:00;0~30.03.2025 02:30;0~30.03.2025 03:00;3 | 00:30=1000 01:00=3000 | clocks skip
            | Value,Type,Time~0,Export (kW),2025-01-31 09:00~2,Import (kW),2025-01-31 09:00~1,Import (kW),2025-01-31 08:00~5,Export (kW),2025-01-31 08:00 | 07:00=1000 08:00=2000 | rows of 'Import (kW)'
            | t,Register,kW~2025-01-31 06:00,Offtake Night,1~2025-01-31 06:00,Injection Night,0~2025-01-31 07:00,Offtake Day,2~2025-01-31 07:00,Injection Day,0 | 05:00=1000 06:00=2000 | 'Offtake Night', 'Offtake Day'
            | t,kWh~2025-01-31 08:00,6100~2025-01-31 08:30,6102~2025-01-31 09:00,6105 | 07:00=4000 07:30=6000 | a meter's readings
            | UTC Aerospace, hall 2~time,kw~2025-01-31 08:00,1                     | 07:00=1000 | add timezone=UTC
            | Exported 2025-01-30 (UTC)~time,kw~2025-01-31 08:00,1                 | 07:00=1000 | add timezone=UTC
            """)
    void aMetersExportIsReadOnTheSafeSideAndSaysHow(String query, String body, String points, String warning) {
        theValuesAndTheOptionsGiveThePoints(query, body, points);

        assertThat(LimitProfiles.read(body.replace('~', '\n').getBytes(UTF_8), "body", OSLO, options(query))
                        .warnings())
                .anyMatch(said -> said.contains(warning));
    }

    @ParameterizedTest
    @CsvSource({
        "2025-01-31, 48, 30",
        "2025-03-30, 46, 30",
        "2025-10-26, 50, 30",
        "2025-10-26, 25, 60",
        "2025-01-31, 96, 15"
    })
    void aWholeDayShowsHowLongItsNumberedPeriodsAreInRowsOrInColumns(LocalDate day, int count, int minutes) {
        List<String> numbers =
                IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList();
        String rows = numbers.stream().map(n -> day + "," + n + "," + n).collect(Collectors.joining("\n"));
        String columns = "Day," + String.join(",", numbers) + "\n" + day + "," + String.join(",", numbers);
        Instant midnight = day.atStartOfDay(OSLO).toInstant();
        LimitProfile expected = new LimitProfile(IntStream.range(0, count)
                .mapToObj(i -> new Point(midnight.plusSeconds(60L * minutes * i), 1000L * (i + 1)))
                .toList());

        assertThat(csv("Day,Number,kW\n" + rows)).isEqualTo(expected);
        assertThat(csv(columns)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%d:00", "%2$d:00", "%02d:00-%02d:00", "HE%2$d"})
    void aRowForEachDayGivesAPointForEachOfItsTimes(String heading) {
        String hours = IntStream.range(0, 24)
                .mapToObj(hour -> String.format(heading, hour, hour + 1))
                .collect(Collectors.joining(","));
        LimitProfile profile = csv(
                "Day,%s,Total Wh\n2025-01-30,%s48\n2025-01-31,%s72".formatted(hours, "2,".repeat(24), "3,".repeat(24)));

        assertThat(profile.points())
                .hasSize(48)
                .startsWith(new Point(Instant.parse("2025-01-29T23:00:00Z"), 2))
                .endsWith(new Point(Instant.parse("2025-01-31T22:00:00Z"), 3));
    }

    @Test
    void aBritishHeadingInSummerIsTheClockOnTheWall() {
        byte[] body = "Time (GMT/BST),kW\n2025-07-01 08:00,1".getBytes(UTF_8);

        assertThat(LimitProfiles.read(body, "body", ZoneId.of("Europe/London"), ProfileOptions.NONE)
                        .profile()
                        .points())
                .containsExactly(new Point(Instant.parse("2025-07-01T07:00:00Z"), 1000));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Time (CT)", "Central Time", "Time US/Central", "(UTC-06:00) Central Time (US & Canada)"})
    void anAmericanZoneIsTheSitesOwnOrIsRefused(String heading) {
        byte[] body = (heading + ",kW\n2025-07-01 08:00,1").getBytes(UTF_8);

        assertThat(LimitProfiles.read(body, "body", ZoneId.of("America/Chicago"), ProfileOptions.NONE)
                        .profile()
                        .points())
                .containsExactly(new Point(Instant.parse("2025-07-01T13:00:00Z"), 1000));
        assertThatThrownBy(() -> LimitProfiles.read(body, "body", ZoneId.of("America/Denver"), ProfileOptions.NONE))
                .hasMessageContaining("timezone=");
    }

    @Test
    void aDayFromOneStepAfterMidnightUntilTheNextCouldHoldEnds() {
        String rows = IntStream.rangeClosed(1, 24)
                .mapToObj(hour -> LocalDateTime.of(2025, 1, 31, 0, 0).plusHours(hour) + ",1")
                .collect(Collectors.joining("\n"));

        assertThatThrownBy(() -> csv("time,kw\n" + rows)).hasMessageContaining("start or end");
        assertThat(csv("start,kw\n" + rows).points()).hasSize(24);
        assertThat(csv("Time (UTC),Load in kW\n" + rows).points().get(0).start())
                .isEqualTo("2025-01-31T00:00:00Z");
    }

    @Test
    void aUnitIsReadInACyrillicCodePage() {
        byte[] body = "Время;Мощность, МВт\n31.01.2025 08:00;0,0125\n31.01.2025 18:00;0"
                .getBytes(Charset.forName("windows-1251"));

        assertThat(LimitProfiles.read(body, "body", OSLO, ProfileOptions.NONE).profile())
                .isEqualTo(EXPECTED);
    }

    @Test
    void whatWasAssumedOrPassedOverIsSaid() {
        byte[] body = "31.01.2025;08:00 - 09:00;1\n31.01.2025;10:00 - 11:00;2\nTotal;;3".getBytes(UTF_8);

        assertThat(LimitProfiles.read(body, "body", OSLO, ProfileOptions.NONE).warnings())
                .satisfiesExactly(
                        unit -> assertThat(unit).contains("taken as kW"),
                        gap -> assertThat(gap).contains("gap after line 1"),
                        footer -> assertThat(footer).contains("line 3"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scale=0              | above 0
            scale=1e999999       | above 0
            peakKw=-5            | a number of kW
            unit=A               | Wh, kWh
            timezone=Europe/Olso | did you mean 'Europe/Oslo'
            dateOrder=us         | dmy, mdy or ymd
            decimalMark=;        | point or comma
            """)
    void aBadOptionIsRefusedWithWhatWouldDo(String query, String cure) {
        assertThatThrownBy(() -> options(query))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cure);
    }

    @Test
    void readsJson() {
        assertThat(
                        json(
                                "{'points':[{'kw':0,'start':'2025-01-31T17:00:00Z'},{'start':'2025-01-31T08:00','kw':12.500}]}"))
                .isEqualTo(EXPECTED);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"01:30 02:00 02:30 02:00 02:30 03:00", "01:00 02:30 02:15 02:45 04:00", "02:00 02:00 03:00"})
    void theRepeatedHourGoesByTheOrderOfTheRows(String times) {
        List<String> rows = new ArrayList<>();
        for (String time : times.split(" ", -1)) {
            rows.add("2024-10-27T" + time + "," + rows.size());
        }
        LimitProfile oldestFirst = csv(String.join("\n", rows));
        Collections.reverse(rows);

        assertThat(oldestFirst.points())
                .hasSameSizeAs(rows)
                .extracting(Point::limitW)
                .isSorted();
        assertThat(csv(String.join("\n", rows))).isEqualTo(oldestFirst);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                   | 1 | no points
            time,kw                                              | 1 | no points
            2025-01-31T08:00,1~~2025-01-31T07:00Z,2              | 3 | already given on line 1
            time,kw~2025-01-31T08:00,-1                          | 2 | from 0 to
            time,kw~2025-03-30T02:30,1                           | 2 | does not exist in Europe/Oslo
            2025-01-31T08:00,1~2025-03-01T08:00,n/a              | 2 | 'n/a'
            time,kw~2025-01-31T08:00,12,5                        | 2 | decimal comma
            2025-01-31T08:00;1.250                               | 1 | could be 1.250 or 1250
            2025-02-30T08:00,1~2025-03-01T08:00,1                | 1 | is not a time
            2025-01-31T8h,1~2025-03-01T08:00,1                   | 1 | is not a time
            2025-01-31T08:00,~2025-03-01T08:00,1                 | 1 | the limit is ''
            2025-01-31T08:00,12,5~                               | 1 | decimal comma
            2025-01-31T08:00,12025-01-31T09:00,2                 | 1 | --data-binary
            time,kw~soon,5~2025-01-31T08:00,1                    | 2 | not a time and a limit
            time,kw~2025-01-31T08:00,1~later,5                   | 3 | not a time and a limit
            time,kw~2025-01-31T08:00,1~x,5~2025-01-31T09:00,1    | 3 | is not a time
            time,kw,row~2025-01-31T08:00,,7                      | 2 | the limit is ''
            01/02/2025 08:00,1~02/02/2025 08:00,1                | 1 | dateOrder=dmy or mdy
            13/02/2025 08:00,1~02/14/2025 08:00,1                | 2 | write all dates alike
            time;kw~2025-01-31 08:00;12.500~2025-01-31 09:00;250 | 2 | decimalMark=point
            time,load kW,limit kW~2025-01-31T08:00,1,2           | 1 | column= with one of 'load kW', 'limit kW'
            time,load kW,limit~2025-01-31T08:00,1,2              | 1 | column=
            time,limit (A)~2025-01-31T08:00,16                   | 1 | unit=kW
            t,Export (kW),Import (kWh)~2025-01-31T08:00,0,10          | 1 | column=
            t,Limit (A) per phase~2025-01-31T08:00,16                 | 1 | unit=kW
            Alle Werte in Ampere~Zeit;Wert~2025-01-31T08:00;16        | 2 | unit=kW
            Einheit: %~Zeit;Wert~2025-01-31T08:00;16                  | 2 | unit=kW
            Zeit;Wert;Einheit~2025-01-31T08:00;16;A                   | 2 | 'A' is no unit
            Date,Period,MW~2025-01-31,1,5~2025-01-31,2,6              | 3 | its time of day
            time,Usage~2025-01-31T08:00,16                            | 1 | unit=kWh
            time,EUR/MWh~2025-01-31T08:00,16                     | 1 | holds prices
            t,DE [€/MWh],BE [€/MWh]~2025-01-31T08:00,16,17       | 1 | holds prices
            start,price_eur_mwh~2025-01-31T08:00,16              | 1 | holds prices
            Spot in ct/kWh~Zeit;Wert~2025-01-31T08:00;16         | 2 | holds prices
            t,kW/h~2025-01-31T08:00,1~2025-01-31T08:15,2         | 1 | add unit=kW or unit=kWh
            t,Hall,kW~2025-01-31T08:00,A,1~2025-01-31T08:00,B,2  | 1 | add series= with one of 'A', 'B'
            time,kw~2025-03-30T02:30,0~2025-03-30T06:00,5        | 2 | does not exist
            time,Energy~2025-01-31T08:00,16                      | 1 | unit=kWh
            time,kW or MW~2025-01-31T08:00,16                    | 1 | unit=MW or unit=kW
            time,in 1000 kW~2025-01-31T08:00,16                  | 1 | in thousands
            time,kWh~2025-01-31T08:00,16                         | 2 | the end of its interval
            t,kWh~2025-01-01,1~2025-01-02,1~2025-01-03,1~2025-01-05,1 | 4 | rows seem to be missing
            time,kw,~2025-01-31T08:00,12,5                       | 1 | decimal comma
            2025-01-31,08:00 - 20:00,5~2025-01-31,10:00 - 11:00,9 | 1 | runs into that of line 2
            time,kw~08:00,1~09:00,2                              | 2 | no date
            time,kw~45688.25,1~45688.26,1                        | 3 | not a time
            date,time,kw~2025-01-31,noon,1                       | 2 | is not a time
            time;kw~Jan 31, 2025 8:00 AM;9,068                   | 2 | decimalMark=point
            time;W~2025-01-31T08:00;500,000                      | 2 | decimalMark=point
            time,kw~31/01/2025-08:00,1                           | 2 | not a time
            time,万kW~2025-01-31T08:00,16                        | 1 | in thousands
            time,kw~2025-01-31 07:00-08:00,1                     | 2 | could be a range
            day,time,kw~2025-01-31,7:00 - 8:00 PM,1              | 2 | is not a time
            time (CST),kw~2025-01-31T08:00,1                     | 1 | timezone=
            d,t,kw~2025-01-31,08:00,1~2025-01-31,16:00,1~2025-01-31,24:00,1 | 1 | start or end
            date,hour,kw~2025-01-31,1,5~2025-01-31,2,6           | 1 | start or end
            a,b,kw~2025-01-01,2025-03-01,1~2025-01-02,2025-03-02,1 | 2 | more than one column
            time,kw~"2025-01-31T08:00,1~2025-03-01T08:00,1       | 2 | never closes
            """)
    void aDoubtfulCsvIsRefusedWithItsLine(String body, int line, String message) {
        assertThatThrownBy(() -> csv(body.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("body:" + line + ": ")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'points':[]}                                              | no points
            {'points':3}                                               | no list called points
            {'points':[3]}                                             | must be an object
            {'points':[{'start':'2025-01-31T08:00'}]}                  | start and kw
            {'points':[{'start':'2025-01-31T08:00','kw':1,'end':'x'}]} | no others
            {'points':[{'start':'2025-01-31T08:00','kw':1,'kw':2}]}    | Duplicate
            {'points':[{'start':'2025-01-31T08:00','kw':1e99}]}        | from 0 to
            {'unit':'W','points':[{'start':'2025-01-31T08:00','kw':1}]} | unknown key 'unit'
            {'points':[{'start':'2025-01-31T08:00','kw':1}             | not valid JSON
            """)
    void doubtfulJsonIsRefused(String body, String message) {
        assertThatThrownBy(() -> json(body))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("body:1: ")
                .hasMessageContaining(message);
    }

    @Test
    void theSizeIsLimited() {
        List<String> rows = IntStream.rangeClosed(0, LimitProfile.MAX_POINTS)
                .mapToObj(i -> Instant.ofEpochSecond(60L * i) + ",1")
                .toList();

        assertThatThrownBy(() -> csv(String.join("\n", rows))).hasMessageContaining("may not pass 110000 points");
        assertThatThrownBy(() -> LimitProfiles.read(
                                new byte[LimitProfiles.MAX_BYTES + 1], "body", OSLO, ProfileOptions.NONE)
                        .profile())
                .hasMessageContaining("16 MiB");
    }

    private static ProfileOptions options(String query) {
        return ProfileOptions.of(Stream.ofNullable(query)
                .flatMap(Pattern.compile("&")::splitAsStream)
                .map(pair -> pair.split("=", 2))
                .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
    }

    private static LimitProfile csv(String body) {
        return LimitProfiles.read(body.getBytes(UTF_8), "body", OSLO, ProfileOptions.NONE)
                .profile();
    }

    private static LimitProfile json(String body) {
        return LimitProfiles.read(body.replace('\'', '"').getBytes(UTF_8), "body", OSLO, ProfileOptions.NONE)
                .profile();
    }
}
