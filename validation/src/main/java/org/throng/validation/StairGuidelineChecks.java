package org.throng.validation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.proto.Event;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.WorldSpec;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.ValidationPlots.Series;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;
import org.throng.validation.trials.TrialTracks;
import org.throng.validation.trials.TrialTracks.Point;

/** The guideline tests that need stairs. */
final class StairGuidelineChecks {
    /** A stair 2 m wide and 10 m along a slope of 30 degrees, between two rooms. */
    private static final String FLIGHT = """
            levels:
              - {name: below, walkable: "POLYGON ((-12 -5, 0 -5, 0 5, -12 5, -12 -5))"}
              - {name: above, elevation: 5, walkable: "POLYGON ((8.66 -5, 20.66 -5, 20.66 5, 8.66 5, 8.66 -5))"}
            links:
              stair: {type: stair, from: {level: below, line: [[0, -1], [0, 1]]}, to: {level: above, line: [[8.66, -1], [8.66, 1]]}}
            areas:
              below: {box: [-12, -5, -2, 5]}
              above: {box: [10.66, -5, 20.66, 5], level: above}
            populations: [{name: crowd, count: %d, from: %s, journey: [{exit: %s}]}]
            measure:
              lines: {main: {line: [[4, -1], [4, 1]], level: stair}}
              areas: {main: {box: [2, -1, 7, 1], level: stair}}
            """;

    private static final double[] DENSITIES = {0.6, 1, 1.4};

    private final ValidationPlots plots;

    StairGuidelineChecks(ValidationPlots plots) {
        this.plots = plots;
    }

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "RiMEA 2",
                        "one person climbs 10 m of stair in the time of the set speed, within 5 %",
                        () -> alone(true, 0.61)),
                new ValidationCheck(
                        "RiMEA 3",
                        "one person descends 10 m of stair in the time of the set speed, within 5 %",
                        () -> alone(false, 0.694)),
                new ValidationCheck(
                        "RiMEA 8",
                        "448 people leave three storeys sooner as their speed rises through 0.5, 0.75, 1 m/s",
                        this::storeys),
                new ValidationCheck(
                        "RiMEA 13 down",
                        "at 0.6, 1 and 1.4 people/m²: 0.66-1.12, 0.55-0.89 and 0.48-0.76 m/s",
                        () -> crowded(false, new double[] {0.66, 0.55, 0.48}, new double[] {1.12, 0.89, 0.76})),
                new ValidationCheck(
                        "RiMEA 13 up",
                        "at 0.6, 1 and 1.4 people/m²: 0.48-1.02, 0.46-0.86 and 0.46-0.76 m/s",
                        () -> crowded(true, new double[] {0.48, 0.46, 0.46}, new double[] {1.02, 0.86, 0.76})),
                new ValidationCheck(
                        "RiMEA 14",
                        "people take the quicker way by stairs, and the longer level way once the stairs have a penalty",
                        StairGuidelineChecks::choice),
                new ValidationCheck(
                        "switchback",
                        "over three identical floors everyone reaches the right one, with no jump",
                        StairGuidelineChecks::switchback));
    }

    private static String flight(boolean up, int count) {
        return TrialLayouts.fill(FLIGHT, count, up ? "below" : "above", up ? "above" : "below");
    }

    private static Finding alone(boolean up, double speed) {
        List<Point> track = TrialTracks.of(Trial.of(flight(up, 1), "populations.crowd.speed=1.34"))
                .track(1);
        double seconds = track.stream().filter(point -> point.level() == 2).count() / 10.0;
        return Finding.of(
                Math.abs(seconds * speed / 8.66 - 1) <= 0.05, "%.1f s; %.1f s expected", seconds, 8.66 / speed);
    }

    /** Crowds arrive at several rates, and the frames are sorted by the density that they have on the stair. */
    private static Finding crowded(boolean up, double[] least, double[] most) {
        double[] speedSum = new double[DENSITIES.length];
        double[] people = new double[DENSITIES.length];
        for (double rate : new double[] {0.6, 0.8, 1, 1.2, 1.4, 1.6, 1.8, 2, 100}) {
            AreaMeasurement area = Trial.of(flight(up, 100), "populations.crowd.rate=" + rate)
                    .run()
                    .area("main");
            for (AreaMeasurement.Sample sample : area.samples()) {
                for (int k = 0; k < DENSITIES.length; k++) {
                    boolean fits = Math.abs(sample.count() / area.squareMetres() - DENSITIES[k]) < 0.15;
                    speedSum[k] += fits ? sample.speedSum() : 0;
                    people[k] += fits ? sample.timed() : 0;
                }
            }
        }
        double[] speeds = IntStream.range(0, DENSITIES.length)
                .mapToDouble(k -> speedSum[k] / people[k])
                .toArray();
        return Finding.of(
                IntStream.range(0, speeds.length).allMatch(k -> speeds[k] >= least[k] && speeds[k] <= most[k]),
                "%s m/s",
                ValidationCheck.series(speeds, 2));
    }

    /** Three floors alike, joined by a switchback stair at their east end. */
    private static String building(String populations) {
        StringBuilder levels = new StringBuilder();
        StringBuilder links = new StringBuilder();
        StringBuilder areas = new StringBuilder();
        for (int floor = 0; floor < 3; floor++) {
            levels.append(TrialLayouts.fill(
                    "  - {name: f%d, elevation: %d, walkable: 'POLYGON ((0 0, 20 0, 20 10, 0 10, 0 0))'}\n",
                    floor, 3 * floor));
            areas.append(TrialLayouts.fill(
                    "  room-%1$d: {box: [2, 0, 19, 10], level: f%1$d}\n  end-%1$d: {box: [0, 0, 1, 10], level: f%1$d}\n",
                    floor));
        }
        for (int floor = 0; floor < 2; floor++) {
            levels.append(TrialLayouts.fill(
                    "  - {name: half-%d, elevation: %s, walkable: 'POLYGON ((23 3, 25 3, 25 7, 23 7, 23 3))'}\n",
                    floor, 3 * floor + 1.5));
            links.append(TrialLayouts.fill("""
                      lower-%1$d: {type: stair, from: {level: f%1$d, line: [[20, 3], [20, 5]]}, to: {level: half-%1$d, line: [[23, 3], [23, 5]]}}
                      upper-%1$d: {type: stair, from: {level: half-%1$d, line: [[23, 5], [23, 7]]}, to: {level: f%2$d, line: [[20, 5], [20, 7]]}}
                    """, floor, floor + 1));
        }
        return "levels:\n" + levels + "links:\n" + links + "areas:\n" + areas + "populations:\n" + populations;
    }

    private static String party(int count, int from, int to, String more) {
        return TrialLayouts.fill(
                "  - {name: %2$d-%3$d, count: %1$d, from: room-%2$d, journey: [{exit: end-%3$d}]%4$s}\n",
                count, from, to, more);
    }

    private Finding storeys() {
        double[] speeds = {0.5, 0.75, 1};
        double[] seconds = Arrays.stream(speeds)
                .mapToObj(speed -> ", speed: " + speed)
                .map(speed -> Trial.of(
                                building(party(144, 0, 0, speed) + party(152, 1, 0, speed) + party(152, 2, 0, speed)))
                        .run())
                .mapToDouble(trial -> trial.leftBehind() == 0 ? trial.seconds() : Double.NaN)
                .toArray();
        plots.draw(
                "storeys.png",
                "speed on the level (m/s)",
                "time until all have left (s)",
                Series.points("448 people, three storeys", speeds, seconds));
        return Finding.of(
                ValidationCheck.rises(seconds[2], seconds[1], seconds[0]), "%s s", ValidationCheck.series(seconds, 0));
    }

    private static Finding switchback() {
        Trial trial = Trial.of(
                building(party(20, 0, 2, "") + party(20, 2, 0, "") + party(20, 1, 2, "") + party(20, 2, 1, "")),
                "frameRate=20");
        CollisionAudit safety = new CollisionAudit(trial.world());
        double longest = 0;
        for (List<Point> track : TrialTracks.of(trial.watch(safety)).byId().values()) {
            for (int k = 1; k < track.size(); k++) {
                double rise = height(trial.world(), track.get(k)) - height(trial.world(), track.get(k - 1));
                longest = Math.max(longest, Math.hypot(rise, track.get(k).distanceTo(track.get(k - 1))));
            }
        }
        boolean onRightFloor = trial.events(Event.Kind.ARRIVED).stream()
                .allMatch(event -> event.getLevel() == List.of(2, 0, 2, 1).get((event.getAgent() - 1) / 20));
        return Finding.of(
                trial.leftBehind() == 0
                        && onRightFloor
                        && longest < 0.15
                        && safety.wallCrossings() == 0
                        && safety.closest() >= 0.2,
                "%d of 80 in %.0f s; longest step %.2f m; closest %.2f m",
                trial.board().getArrived(),
                trial.seconds(),
                longest,
                safety.closest());
    }

    private static double height(WorldSpec world, Point point) {
        return LevelHeightsAndStoreys.heightAt(
                world.getLevels(point.level()), point.x() - world.getOriginX(), point.y() - world.getOriginY());
    }

    private static Finding choice() {
        String scenario = """
                levels:
                  - {name: ground, walkable: "POLYGON ((0 0, 6 0, 6 26, 20 26, 20 0, 26 0, 26 30, 0 30, 0 0))"}
                  - {name: bridge, elevation: 3, walkable: "POLYGON ((11 1, 15 1, 15 4, 11 4, 11 1))"}
                links:
                  up: {type: stair, from: {level: ground, line: [[6, 1], [6, 4]]}, to: {level: bridge, line: [[11, 1], [11, 4]]}}
                  down: {type: stair, from: {level: bridge, line: [[15, 1], [15, 4]]}, to: {level: ground, line: [[20, 1], [20, 4]]}}
                areas: {start: {box: [0, 0, 5, 5]}, end: {box: [24, 0, 26, 5]}}
                populations: [{name: crowd, count: 20, from: start, journey: [{exit: end}]}]
                measure: {lines: {bridge: {line: [[13, 1], [13, 4]], level: bridge}}}
                """;
        Trial plain = Trial.of(scenario).run();
        Trial shunned = Trial.of(scenario, "links.up.penalty=40").run();
        int first = plain.line("bridge").crossings().size();
        int second = shunned.line("bridge").crossings().size();
        return Finding.of(
                first == 20 && second == 0 && plain.leftBehind() + shunned.leftBehind() == 0,
                "%d of 20 by the stairs; %d with a penalty of 40 s",
                first,
                second);
    }
}
