package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.RowList;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.Event;
import org.throng.proto.Snapshot;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;
import org.throng.validation.trials.TrialTracks;
import org.throng.validation.trials.TrialTracks.Point;

/** Kinds of fault that users of other simulators have reported. */
class PitfallsTest {
    private static Trial trial(String floor, String areas, String... populations) {
        return Trial.of("duration: 900\nframeRate: 20\nlevels: [{walkable: '" + floor + "'}]\nareas: {" + areas
                + "}\npopulations: [" + String.join(", ", populations) + "]");
    }

    private static String crowd(int count, String more) {
        return "{name: crowd, count: " + count + ", from: start, journey: [{exit: end}]"
                + (more.isEmpty() ? "" : ", " + more) + "}";
    }

    private static String spot(String name, double x, double y) {
        return TrialLayouts.fill("%s: {box: [%.4f, %.4f, %.4f, %.4f]}", name, x - 1e-4, y - 1e-4, x + 1e-4, y + 1e-4);
    }

    @Test
    void aGoalNudgedByATenthOfAMillimetreIsAlwaysReached() {
        for (int nudge = 0; nudge < 9; nudge++) {
            double x = 10 + 1e-4 * (nudge % 3 - 1);
            double y = 11 + 1e-4 * (Math.floorDiv(nudge, 3) - 1);
            Trial trial = trial(
                    "POLYGON ((0 0, 12 0, 12 12, 10 12, 10 2, 0 2, 0 0))",
                    spot("start", 1, 1) + TrialLayouts.fill(", end: {box: [%.4f, %.4f, 12, 12]}", x, y),
                    crowd(1, "speed: 1.3"));
            assertThat(trial.run().leftBehind()).isZero();
            assertThat(trial.seconds()).isLessThan(16);
        }
    }

    @Test
    void aQueueSpreadsOverARowOfGates() {
        StringBuilder floor =
                new StringBuilder("MULTIPOLYGON (((0 0, 14 0, 14 20, 0 20, 0 0)), ((15 0, 20 0, 20 20, 15 20, 15 0))");
        for (int gate = 0; gate < 6; gate++) {
            floor.append(TrialLayouts.fill(
                    ", ((13 %1$s, 16 %1$s, 16 %2$s, 13 %2$s, 13 %1$s))", 1 + 1.5 * gate, 1.8 + 1.5 * gate));
        }
        Trial trial = trial(floor + ")", "start: {box: [0, 13, 12, 20]}, end: {box: [19, 18, 20, 20]}", crowd(200, ""));
        Map<Long, Long> throughGate = TrialTracks.of(trial).byId().values().stream()
                .map(track -> track.stream()
                        .filter(point -> point.x() > 14.5)
                        .findFirst()
                        .orElseThrow())
                .collect(Collectors.groupingBy(point -> Math.round((point.y() - 1.4) / 1.5), Collectors.counting()));
        assertThat(throughGate.values()).filteredOn(count -> count >= 15).hasSizeGreaterThanOrEqualTo(3);
    }

    @Test
    void nobodyShakesOnTheSpotInAJam() {
        for (List<Point> track : TrialTracks.of(Trial.of(TrialLayouts.door(0.8, 0.2, 100)))
                .byId()
                .values()) {
            long reversals = IntStream.range(2, track.size())
                    .filter(k -> reverses(track.get(k - 2), track.get(k - 1), track.get(k)))
                    .count();
            assertThat(reversals).isLessThanOrEqualTo(track.size() / 100 + 1);
        }
    }

    /** Whether a step of a centimetre or more is followed by another the opposite way. */
    private static boolean reverses(Point a, Point b, Point c) {
        double along = (b.x() - a.x()) * (c.x() - b.x()) + (b.y() - a.y()) * (c.y() - b.y());
        return a.distanceTo(b) > 0.01 && b.distanceTo(c) > 0.01 && along < 0;
    }

    @Test
    void aCrowdUsesTheWidthOfAUTurn() {
        Trial trial = trial(
                "POLYGON ((0 0, 16 0, 16 8.2, 0 8.2, 0 4.2, 12 4.2, 12 4, 0 4, 0 0))",
                "start: {box: [0, 0, 8, 4]}, end: {box: [0, 4.2, 1, 8.2]}",
                crowd(50, ""));
        double[] offsets = TrialTracks.of(trial).byId().values().stream()
                .mapToDouble(track -> track.stream()
                                .filter(point -> point.y() > 4.1)
                                .findFirst()
                                .orElseThrow()
                                .x()
                        - 12)
                .sorted()
                .toArray();
        assertThat(trial.leftBehind()).isZero();
        assertThat(offsets[25]).isGreaterThan(1);
        assertThat(offsets[45] - offsets[5]).isGreaterThan(1.5);
    }

    @Test
    void aGapNarrowerThanTheBodyIsPassedOverForTheDoor() {
        Trial trial = trial(
                "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0), (5 0, 5.2 0, 5.2 2, 5 2, 5 0), (5 2.25, 5.2 2.25, 5.2 8, 5 8, 5 2.25), (5 9.2, 5.2 9.2, 5.2 10, 5 10, 5 9.2))",
                spot("start", 1, 2.125) + ", end: {box: [9, 2, 10, 2.25]}",
                crowd(1, "radius: 0.2"));
        assertThat(TrialTracks.of(trial).track(1))
                .filteredOn(point -> point.x() > 5 && point.x() < 5.2)
                .isNotEmpty()
                .allMatch(point -> point.y() > 8);
        assertThat(trial.leftBehind()).isZero();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void mirrorImagesBothPassANarrowDoor(boolean sameSide) {
        Trial trial = trial(
                "MULTIPOLYGON (((-4 -4, -0.1 -4, -0.1 4, -4 4, -4 -4)), ((0.1 -4, 4 -4, 4 4, 0.1 4, 0.1 -4)), ((-1 -0.3, 1 -0.3, 1 0.3, -1 0.3, -1 -0.3)))",
                spot("start", -2, sameSide ? 1 : 0) + ", " + spot("mirror", sameSide ? -2 : 2, sameSide ? -1 : 0)
                        + ", end: {box: [3, -4, 4, 4]}, back: {box: [-4, -4, -3, 4]}",
                crowd(1, "speed: 1.3, radius: 0.2"),
                "{name: mirror, count: 1, from: mirror, speed: 1.3, radius: 0.2, journey: [{exit: "
                        + (sameSide ? "end" : "back") + "}]}");
        assertThat(trial.run().leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(20);
    }

    @Test
    void aHundredWalkersPassANarrowDoorInAHundredSeeds() {
        assertThat(IntStream.rangeClosed(1, 100)
                        .parallel()
                        .map(seed -> new Trial(TrialLayouts.door(0.6, 0.2, 100), seed, List.of())
                                .run()
                                .leftBehind()))
                .containsOnly(0);
    }

    @Test
    void aDoorFollowedByAnAboutTurnDoesNotStall() {
        Trial trial = trial(
                "POLYGON ((0 0, 8 0, 8 3, 7 3, 7 3.1, 8 3.1, 8 4.3, 0 4.3, 0 3.1, 6.1 3.1, 6.1 3, 0 3, 0 0))",
                "start: {box: [0, 0, 8, 3]}, end: {box: [0, 3.1, 1, 4.3]}",
                crowd(40, ""));
        assertThat(trial.run().leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(60);
    }

    @Test
    void aWalkerStartingOnAMeshEdgeDoesNotStall() {
        Scenario scenario = Scenario.parse("levels: [{walkable: 'POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))'}]\nareas: {"
                + spot("start", 5, 5) + ", end: {box: [9, 9, 10, 10]}}\npopulations: [" + crowd(1, "") + "]");
        Agents agents = AgentBlockCodec.unpack(scenario.start().getAgentsList(), List.of());
        // Both diagonals pass through the origin, and one of them is the route.
        agents.x[0] = agents.y[0] = 0;
        Snapshot start = scenario.start().toBuilder()
                .setAgents(0, AgentBlockCodec.pack(agents, new RowList().listPresent(agents)))
                .build();
        Trial trial = new Trial(new Scenario(scenario.world(), start, List.of())).run();
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.seconds()).isLessThan(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"anticipation", "social-force"})
    void noStepCrossesAThinWallUnderPressure(String model) {
        Trial trial = trial(
                "POLYGON ((0 0, 12 0, 12 5.6, 12.1 5.6, 12.1 0, 15 0, 15 12, 12.1 12, 12.1 6.4, 12 6.4, 12 12, 0 12, 0 0), (10 6, 10.5 6, 10.5 6.5, 10 6.5, 10 6))",
                "start: {box: [0, 0, 12, 12]}, end: {box: [14, 0, 15, 12]}",
                crowd(300, "walking: " + model));
        CollisionAudit safety = CollisionAudit.of(trial);
        assertThat(safety.wallCrossings()).isZero();
        assertThat(safety.closest()).isGreaterThan(0.2);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void aCrowdIsNotFeltThroughAThinWall() {
        String floor = "MULTIPOLYGON (((0 0, 20 0, 20 0.6, 0 0.6, 0 0)), ((0 0.65, 20 0.65, 20 3, 0 3, 0 0.65)))";
        String areas = spot("start", 1, 0.4)
                + ", end: {box: [19, 0, 20, 0.6]}, beside: {box: [2, 0.65, 20, 3]}, back: {box: [0, 0.65, 1, 3]}";
        List<Point> beside = TrialTracks.of(trial(
                        floor, areas, crowd(1, ""), "{name: other, count: 150, from: beside, journey: [{exit: back}]}"))
                .track(1);
        assertThat(beside)
                .isEqualTo(TrialTracks.of(trial(floor, areas, crowd(1, ""))).track(1));
    }

    @Test
    void theWalkPastThinRailsIsWithinOnePercentOfTheShortest() {
        StringBuilder floor = new StringBuilder("POLYGON ((0 0, 100 0, 100 100, 0 100, 0 0)");
        for (int rail = 0; rail < 20; rail++) {
            floor.append(TrialLayouts.fill(", (%1$d 30, %1$d.05 30, %1$d.05 70, %1$d 70, %1$d 30)", 12 + 4 * rail));
        }
        Trial trial = trial(floor + ")", spot("start", 2, 45) + ", end: {box: [98, 44.9, 98.2, 45.1]}", crowd(1, ""));
        double shortest = Math.hypot(10, 15) + 76.05 + Math.hypot(9.95, 14.9);
        assertThat(TrialTracks.length(TrialTracks.of(trial).track(1))).isCloseTo(shortest, withinPercentage(1));
    }

    @Test
    void oneFloorDrawnInManyWaysGivesOneRun() {
        String hall = "(0 0, 15 0, 15 6, 0 6, 0 0)";
        List<Long> hashes = Stream.of(
                        "POLYGON (" + hall + ", (6 2, 9 2, 9 4, 6 4, 6 2))",
                        "POLYGON (" + hall + ", (9 4, 9 2, 6 2, 6 4, 9 4))",
                        "POLYGON (" + hall + ", (6 2, 7 2, 7 4, 6 4, 6 2), (7 2, 9 2, 9 4, 7 4, 7 2))",
                        "GEOMETRYCOLLECTION (POLYGON ((0 0, 5 0, 5 6, 0 6, 0 0)), POLYGON ((10 0, 15 0, 15 6, 10 6, 10 0)), POLYGON ((5 0, 10 0, 10 6, 5 6, 5 0), (6 2, 9 2, 9 4, 6 4, 6 2)))")
                .map(floor -> trial(floor, "start: {box: [0, 0, 8, 6]}, end: {box: [14, 0, 15, 6]}", crowd(40, ""))
                        .run()
                        .board()
                        .getStateHash())
                .toList();
        assertThat(hashes).containsOnly(hashes.get(0));
    }

    @ParameterizedTest
    @CsvSource({"exit, 5, 50", "exit, 0.001, 50", "visit, 5, 0"})
    void fiftyPeopleWithOneTinyGoalEndTheRun(String step, double goalX, int arrivals) {
        Trial trial = trial(
                        "POLYGON ((0 0, 10 0, 10 10, 0 10, 0 0))",
                        "start: {box: [0, 0, 10, 10]}, " + spot("end", goalX, 5),
                        crowd(50, "").replace("exit", step))
                .run();
        assertThat(trial.board().getArrived()).isEqualTo(arrivals);
        assertThat(trial.board().getStuck()).isZero();
        assertThat(trial.seconds()).isLessThan(200);
    }

    @Test
    void nobodyDithersBetweenTwoEqualExits() {
        Scenario scenario = Scenario.parse("""
                levels: [{walkable: 'MULTIPOLYGON (((0 0, 20 0, 20 10, 0 10, 0 0)), ((-2 4.5, 22 4.5, 22 5.5, -2 5.5, -2 4.5)))'}]
                areas: {start: {box: [2, 0, 12, 10]}, west: {box: [-2, 4, -1, 6]}, east: {box: [21, 4, 22, 6]}}
                populations: [{name: crowd, count: 200, from: start, journey: [{exit: [west, east]}]}]
                """);
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        int[] goal = new int[201];
        int[] changes = new int[201];
        while (!run.board().getFinished()) {
            run.step();
            FrameAgents poses = run.poses();
            for (int k = 0; k < poses.count(); k++) {
                int id = poses.id()[k];
                changes[id] += goal[id] > 0 && goal[id] != poses.goal()[k] ? 1 : 0;
                goal[id] = poses.goal()[k];
            }
        }
        assertThat(run.board().getArrived()).isEqualTo(200);
        assertThat(IntStream.of(changes).max().orElseThrow()).isEqualTo(1);
        assertThat(IntStream.of(goal).filter(area -> area == 2).count()).isBetween(70L, 110L);
    }

    @Test
    void aSmallSourceMakesPeopleWaitTheirTurnAndReportsTheBacklog() {
        Trial trial = trial(
                "POLYGON ((0 0, 10 0, 10 5, 0 5, 0 0))",
                "start: {box: [1, 2, 2, 3]}, end: {box: [9, 0, 10, 5]}",
                crowd(200, "rate: 10"));
        assertThat(CollisionAudit.of(trial).closest()).isGreaterThan(0.2);
        assertThat(trial.leftBy("end")).hasSize(200).doesNotHaveDuplicates();
        assertThat(trial.board().getPeakBacklog()).isGreaterThan(50);
        assertThat(trial.board().getBacklog()).isZero();
    }

    @Test
    void tooManyForAnAreaIsAnErrorAndADenseCrowdIsNot() {
        String floor = "POLYGON ((0 0, 10 0, 10 5, 0 5, 0 0))";
        assertThatThrownBy(() -> trial(floor, "start: {box: [0, 0, 2, 2]}, end: {box: [9, 0, 10, 5]}", crowd(100, "")))
                .hasMessageContaining("100 people do not fit into area 'start' (4.0 m²)");
        assertThat(trial(floor, "start: {box: [0, 0, 4, 5]}, end: {box: [9, 0, 10, 5]}", crowd(100, "radius: 0.2"))
                        .run()
                        .leftBehind())
                .isZero();
    }

    @Test
    void anUnreachableGoalIsRefusedByName() {
        String floor =
                "MULTIPOLYGON (((0 0, 10 0, 10 5, 0 5, 0 0), (4 1, 6 1, 6 3, 4 3, 4 1)), ((11 0, 13 0, 13 5, 11 5, 11 0)))";
        assertThatThrownBy(() -> trial(floor, "start: {box: [0, 0, 2, 2]}, " + spot("end", 5, 2), crowd(1, "")))
                .hasMessageContaining("area 'end' has no walkable floor");
        assertThatThrownBy(() -> trial(floor, "start: {box: [0, 0, 2, 2]}, " + spot("end", 12, 2), crowd(1, "")))
                .hasMessageContaining("area 'end' cannot be reached");
    }

    @Test
    void anEmptyFloorAtTheStartDoesNotEndTheRun() {
        Trial trial = trial(
                "POLYGON ((0 0, 10 0, 10 5, 0 5, 0 0))",
                "start: {box: [0, 0, 3, 5]}, end: {box: [9, 0, 10, 5]}",
                crowd(5, "start: 10"));
        assertThat(TrialTracks.of(trial).byId().values())
                .hasSize(5)
                .allMatch(track -> track.get(0).seconds() >= 10 && track.get(0).seconds() < 11);
        assertThat(trial.leftBehind()).isZero();
    }

    @Test
    void aWaitingAreaForFiveNeverHoldsMore() {
        Trial trial = Trial.of("""
                frameRate: 20
                levels: [{walkable: 'POLYGON ((0 0, 20 0, 20 8, 0 8, 0 0))'}]
                areas: {start: {box: [0, 0, 5, 8]}, desk: {box: [9, 3, 11, 5], capacity: 5}, end: {box: [19, 0, 20, 8]}}
                populations: [{name: crowd, count: 30, from: start, journey: [{visit: desk}, {wait: 8}, {exit: end}]}]
                measure: {areas: {desk: {box: [9, 3, 11, 5]}}}
                """).run();
        assertThat(trial.area("desk").samples().stream()
                        .mapToInt(AreaMeasurement.Sample::count)
                        .max()
                        .orElseThrow())
                .isEqualTo(5);
        assertThat(trial.leftBehind()).isZero();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }
}
