package cpms.core.sessions;

import static org.assertj.core.api.Assertions.assertThat;

import cpms.core.chargers.OutletId;
import cpms.core.chargers.Sample;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeterTest {
    private static final Instant START = Instant.parse("2026-05-04T08:00:00Z");

    /** The registers come ten minutes apart. The first is that of the start, and the last that of the stop. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            sound                      | 80000 81000 82000 83000         | 1000 2000 3000
            samples count from 0       | 80000 1000 2000 83000           | 1000 2000 3000
            start and stop count from 0 | 0 901000 902000 3000           | 0 1000 3000
            only the stop counts from 0 | 80000 3000                     | 3000
            drops to 0 for a moment    | 80000 81000 0 83000             | 1000 1000 3000
            spikes                     | 80000 81000 9000000 83000       | 1000 1000 3000
            is reset                   | 80000 82000 0 1500 2500         | 2000 2000 3500 4500
            rounds down                | 80400 80000 82000 81990 83400   | 0 1600 1600 3000
            has no value at the stop   | 80000 81000 0                   | 1000 1000
            """)
    void energyIsWhatWasCharged(String register, String registers, String energies) {
        List<Long> readings = numbers(registers);
        Session session = session(readings.get(0));
        List<Long> seen = new ArrayList<>();
        for (int i = 1; i < readings.size(); i++) {
            session = i < readings.size() - 1
                    ? session.after(sample(10L * i, readings.get(i)))
                    : session.stopped(at(10L * i), readings.get(i));
            seen.add(session.meter().energyWh());
        }

        assertThat(seen).as(register).isEqualTo(numbers(energies));
    }

    @Test
    void lateSampleChangesNothing() {
        Session session = session(500L).after(sample(20, 2500));

        assertThat(session.after(sample(10, 1500))).isEqualTo(session);
        assertThat(session.after(sample(10, 0))).isEqualTo(session);
    }

    @Test
    void meterGoesOnWhenTheClockIsSetBack() {
        Session session = session(500L).after(sample(20, 2500)).after(sample(-30, 3500));

        assertThat(session.meter().energyWh()).isEqualTo(3000);
    }

    @Test
    void firstReadingCountsEvenIfItComesLate() {
        Session session =
                session(null).after(sample(0, 2500)).after(sample(-20, 500)).after(sample(10, 3500));

        assertThat(session.meter().energyWh()).isEqualTo(3000);
    }

    @Test
    void powerKeepsItsOwnAgeThroughSamplesThatHaveNone() {
        Session read = session(0L).after(new Sample(at(1), 180L, 11_000L)).after(sample(2, 360));

        assertThat(read.meter().powerW()).isEqualTo(11_000);
        assertThat(read.meter().powerAt()).isEqualTo(at(1));
        assertThat(read.after(sample(3, 540)).meter().powerW()).isNull();
    }

    @Test
    void aRegisterThatStandsStillEndsTheLatestPower() {
        Session read = session(0L).after(new Sample(at(1), 180L, 11_000L));

        assertThat(read.after(sample(2, 180)).meter().powerW()).isNull();
    }

    private static Session session(Long registerWh) {
        return new Session(1, new OutletId("A", 1), "1", null, START, null, Meter.startingAt(registerWh), null);
    }

    private static Sample sample(long minute, long registerWh) {
        return new Sample(at(minute), registerWh, null);
    }

    private static Instant at(long minute) {
        return START.plusSeconds(60 * minute);
    }

    private static List<Long> numbers(String text) {
        return Stream.of(text.split(" ")).map(Long::valueOf).toList();
    }
}
