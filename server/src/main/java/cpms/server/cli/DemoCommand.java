package cpms.server.cli;

import cpms.core.time.Timekeeper;
import cpms.server.http.HttpApi;
import cpms.server.rehearsal.DemoCast;
import cpms.server.rehearsal.DemoPace;
import cpms.server.rehearsal.Rehearsal;
import cpms.server.time.WallTime;
import cpms.simulator.measure.Scorecard;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Run three sites under one limit, with simulated chargers, in sped-up time.")
final class DemoCommand implements Callable<Integer> {
    @Option(
            names = "--duration",
            paramLabel = "30s",
            description = "Stop after this much real time (default: at Ctrl-C).")
    private @Nullable Duration duration;

    @Option(
            names = "--speed",
            paramLabel = "N",
            converter = Speed.class,
            description = "Run the clock N times as fast from the evening on (default: " + DemoPace.WATCHABLE
                    + ", or enough to pass the night within --duration).")
    private @Nullable Integer speed;

    @Option(names = "--seed", paramLabel = "N", description = "Chooses the cars (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Mixin
    private final Output output = new Output();

    static final class Speed implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            int speed = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
            if (speed < 1 || speed > DemoPace.FASTEST) {
                throw Values.refusal(text, "a speed; write a whole number from 1 to " + DemoPace.FASTEST);
            }
            return speed;
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Output.hushLog();
        output.remark("Starting PostgreSQL, three sites and their chargers...");
        try (StopSignal stop = new StopSignal();
                WallTime wall = new WallTime()) {
            DemoPace pace = pace(wall.now().atZone(ZoneId.systemDefault()));
            ZonedDateTime start = pace.start();
            Scorecard card;
            try (Rehearsal rehearsal = Rehearsal.open(DemoCast.of(start, seed), start.toInstant());
                    HttpApi api = HttpApi.listen(rehearsal.node(), rehearsal.time())) {
                rehearsal.follow(DemoCast.profile(start));
                output.remark(welcome(api.port(), rehearsal.node().settings().adminToken(), pace));
                play(rehearsal, pace, wall, stop);
                card = rehearsal.scorecard();
            }
            output.remark("");
            output.result(Scorecards.text(card), Scorecards.json(card));
            stop.succeed();
        }
        return 0;
    }

    private DemoPace pace(ZonedDateTime today) {
        DemoPace usual = duration == null ? DemoPace.toWatch(today) : DemoPace.toLast(today, duration);
        return speed == null ? usual : usual.at(speed);
    }

    private static String welcome(int port, String token, DemoPace pace) {
        String address = "http://127.0.0.1:" + port;
        return String.join(
                System.lineSeparator(),
                "",
                "The console:  " + address + "/login#token=" + token,
                "The API:      curl -H 'Authorization: Bearer " + token + "' " + address + "/api/v1/sites",
                "",
                "The clock rushes to the evening, and then runs at " + pace.speed()
                        + " times real time. Ctrl-C stops it.");
    }

    /** A machine that cannot keep up runs the same day more slowly. */
    private void play(Rehearsal rehearsal, DemoPace pace, Timekeeper wall, StopSignal stop)
            throws InterruptedException {
        Progress display = new Progress(output.err());
        Instant end = duration == null ? Instant.MAX : wall.now().plus(duration);
        Instant showAt = Instant.MIN;
        Instant stepEnd;
        do {
            DemoPace.Step step = pace.after(rehearsal.time().now());
            stepEnd = wall.now().plus(step.lasting());
            rehearsal.advanceTo(step.until());
            if (!wall.now().isBefore(showAt)) {
                display.show(DemoPanel.of(rehearsal, pace.start().getZone()));
                showAt = wall.now().plus(Progress.interval());
            }
        } while (!stop.await(Duration.between(wall.now(), stepEnd))
                && wall.now().isBefore(end));
    }
}
