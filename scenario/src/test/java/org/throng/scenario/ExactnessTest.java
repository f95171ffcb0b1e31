package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.Simulation;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.region.BorderPacking;
import org.throng.engine.region.Region;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.region.partition.ExpectedLoad;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Border;
import org.throng.proto.Snapshot;
import org.throng.proto.StepReport;

/** Holds many regions, cut anew from a checkpoint every so often, against the reference run. */
class ExactnessTest {
    private static final int TICKS_BETWEEN_CUTS = 173;
    private static final double MOST_STEPS_OF_THOSE_PLACED = 4e6;

    static List<Path> examples() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyExample(Path example) {
        Scenario whole = Scenario.load(example, List.of());
        double stepsASecond =
                whole.start().getBoard().getSpawned() / whole.world().clock().tickSeconds();
        double seconds = Math.min(60, MOST_STEPS_OF_THOSE_PLACED / stepsASecond);
        assertExact(Scenario.load(example, List.of("duration=" + seconds)), 1);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void randomFloors(int seed) {
        assertExact(Scenario.parse(crowds(seed)), seed);
    }

    @Test
    void pushesFallsAndUrgency() {
        assertExact(
                Scenario.parse(
                        crowds(3),
                        "pushing={falls: 200, urgencySpreads: true}",
                        "commands=[{at: 3, motivate: a, to: high}]"),
                3);
    }

    @Test
    void peopleWhoAreReleasedByCommands() {
        assertExact(
                Scenario.load(Path.of("../examples/held-back.yaml"), List.of("populations.waiting.parties=observed")),
                2);
    }

    /** Seats, cores, lifts, assistants, conditions, quotas and smoke at once, to the end. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aWholeEvacuation(int seed) {
        Scenario scenario = Scenario.load(
                Path.of("../examples/office.yaml"),
                List.of(
                        "seed=" + seed,
                        "duration=260",
                        "populations.staff.areaPerPerson=150",
                        "populations.staff.parties=observed",
                        "populations.wardens.count=2",
                        "links.lift.evacuation={to: F0, for: wheelchair-users-F9}",
                        "seating.hall={level: F0, front: [[30, 5], [38, 4], [46, 5]], facing: [38, -20], rows: 3, rise: 0.2}",
                        "doors.main={line: [[23, -1], [27, -1]], towards: street, closesAfter: 40}",
                        "areas.back={level: F0, box: [0, 0, 1, 3]}",
                        "evacuate.2.exit=[street, back]",
                        "populations.staff.from=[desks-F6, desks-F7, desks-F8, desks-F9, desks-F10, hall]",
                        "smoke.zones=[{level: west, schedule: [{at: 20, extinction: 0}, {at: 90, extinction: 2}]}]",
                        "commands=[{when: {passed: main, count: 5}, close: west}]"));

        assertExact(scenario, seed);
    }

    /** Trains that fill, transfers, sides of escalators, a shared line and needs at once. */
    @Test
    void aStationAtItsPeak() {
        assertExact(
                Scenario.load(
                        Path.of("../examples/metro.yaml"),
                        List.of(
                                "duration=300",
                                "demand.scale=0.4",
                                "timetable.lines.Red.capacity=15",
                                "demand.people.needs=paper",
                                "demand.people.parties=observed",
                                "objects.kiosks={size: [1, 1], at: [26, 23.4], facing: 270, count: 2, usable: {offers: paper, duration: 10}}",
                                "needs.paper={every: 200, use: paper, patience: 30, spare: 0}")),
                1);
    }

    @Test
    void anotherSeedGivesAnotherRun() {
        Path bottleneck = Path.of("../examples/bottleneck.yaml");
        Simulation first = Simulation.load(bottleneck, "duration=2").run();
        assertThat(Simulation.load(bottleneck, "duration=2").run().people())
                .hasSize(200)
                .isEqualTo(first.people());
        assertThat(Simulation.load(bottleneck, "duration=2", "seed=2").run().stateHash())
                .isNotEqualTo(first.stateHash());
    }

    private static String crowds(int seed) {
        return """
                duration: 40
                areas: {west: {box: [0, 0, 3, 20]}, north: {box: [27, 12, 30, 20]}, south: {box: [27, 0, 30, 8]}}
                populations:
                  - {name: a, count: 150, from: west, type: {adult: 0.9, wheelchair: 0.1}, journey: [{exit: [north, south]}]}
                  - {name: b, count: 150, from: north, rate: 30, speed: {min: 0.5, max: 4}, journey: [{visit: west}, {wait: 2}, {exit: south}]}
                """ + "seed: " + seed + "\nlevels: [{walkable: '" + RandomFloors.wkt(seed) + "'}]";
    }

    private static void assertExact(Scenario scenario, int seed) {
        World world = scenario.world();
        SingleRegionRun reference = new SingleRegionRun(world, scenario.start());
        SplittableRandom random = new SplittableRandom(seed);
        Snapshot snapshot = scenario.start();
        while (!snapshot.getBoard().getFinished()) {
            snapshot = runStretch(
                    world,
                    snapshot,
                    Partition.cut(world, ExpectedLoad.of(world, snapshot), random.nextInt(2, 70)),
                    reference);
        }
        assertThat(snapshot.getBoard().getAgentSteps()).isPositive();
    }

    private static Snapshot runStretch(World world, Snapshot start, Partition partition, SingleRegionRun reference) {
        Map<Long, Region> regions = new HashMap<>();
        partition.leaves().forEach(leaf -> regions.put(leaf.code(), new Region(world, partition, leaf)));
        Map<Long, List<Border>> mail = new HashMap<>();
        post(BorderPacking.deal(world, partition.leaves(), start.getAgentsList()), mail);
        Board board = start.getBoard();
        for (int tick = 0; tick < TICKS_BETWEEN_CUTS && !board.getFinished(); tick++) {
            Map<Long, List<Border>> sent = new HashMap<>();
            List<StepReport> reports = new ArrayList<>();
            for (Map.Entry<Long, Region> region : regions.entrySet()) {
                Region.Outcome outcome = region.getValue().step(board, mail.getOrDefault(region.getKey(), List.of()));
                reports.add(outcome.report());
                post(outcome.borders(), sent);
            }
            mail = sent;
            board = BoardMerge.next(world, board, reports);
            reference.step();
            assertThat(board).isEqualTo(reference.board());
        }
        return Snapshot.newBuilder()
                .setBoard(board)
                .addAllAgents(regions.values().stream().map(Region::save).toList())
                .build();
    }

    private static void post(Map<Long, Border> borders, Map<Long, List<Border>> mail) {
        borders.forEach((code, border) ->
                mail.computeIfAbsent(code, none -> new ArrayList<>()).add(border));
    }
}
