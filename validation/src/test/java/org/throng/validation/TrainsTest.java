package org.throng.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.throng.analysis.measures.FramePositions;
import org.throng.proto.Event;
import org.throng.proto.TrainDoor;
import org.throng.proto.TrainSpec;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;

class TrainsTest {
    private static final String PLATFORM = """
            duration: 400
            levels: [{walkable: 'POLYGON ((0 0, 60 0, 60 6, 0 6, 0 0))'}]
            areas: {stairs: {box: [0, 0, 3, 3]}, wait: {box: [4, 1, 58, 4]}, train: {box: [4, 5, 58, 6]}}
            timetable:
              platforms: {A: {wait: wait, doors: train, doorCount: 4}}
              lines: {Red: {platform: A, every: 120, first: 100, stands: 60, capacity: 60}}
            populations: [{name: leaving, count: 100, from: stairs, rate: 3, journey: [{board: any}]}]
            """;

    private static List<Double> boardings(Trial trial, int train) {
        return trial.events(Event.Kind.ARRIVED).stream()
                .filter(event -> event.getOther() == train + 1)
                .map(event -> event.getTick() * trial.world().getTickSeconds())
                .toList();
    }

    @Test
    void aFullTrainLeavesTheRestForTheNext() {
        Trial trial = Trial.of(PLATFORM).run();
        assertThat(boardings(trial, 0)).hasSize(60);
        assertThat(boardings(trial, 1)).hasSize(40);
        assertThat(trial.events(Event.Kind.LEFT_BEHIND)).hasSize(40);
        assertThat(trial.events(Event.Kind.ARRIVED)).extracting(Event::getAgent).doesNotHaveDuplicates();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @Test
    void peopleGetOnAtTheFlowOfTheDoors() {
        List<Double> times = boardings(
                Trial.of(PLATFORM, "timetable.platforms.A.doorFlow=0.5").runUntil(170), 0);
        assertThat(40 / (times.get(50) - times.get(10))).isCloseTo(4 * 0.5, withinPercentage(10));
    }

    @Test
    void peopleSpreadAlongThePlatformAndLeaveTheDoorsFree() {
        List<FramePositions> frames = new ArrayList<>();
        Trial trial = Trial.of(PLATFORM).watch(frames::add).runUntil(99);
        FramePositions last = frames.get(frames.size() - 1);
        for (TrainDoor door : trial.world().getFacilities().getPlatforms(0).getDoorsList()) {
            List<Double> aside = IntStream.range(0, last.count())
                    .mapToObj(k -> Math.abs((double) last.x()[k] - door.getX()))
                    .toList();
            assertThat(aside).filteredOn(metres -> metres < 5).hasSizeBetween(12, 40);
            assertThat(aside).filteredOn(metres -> metres < 0.5).hasSizeLessThan(3);
        }
    }

    @Test
    void thoseWhoFindATrainInUseAllItsDoors() {
        List<Double> times = boardings(
                Trial.of(PLATFORM, "timetable.lines.Red={platform: A, every: 390, first: 0, stands: 300}")
                        .run(),
                0);
        assertThat(times).hasSize(100).last().matches(seconds -> seconds < 75, "sooner than through one door");
    }

    @Test
    void aTrainMayWaitUntilBoardingEnds() {
        String brief = "timetable.lines.Red={platform: A, every: 200, first: 100, stands: 10}";
        assertThat(boardings(Trial.of(PLATFORM, brief).runUntil(200), 0)).hasSizeLessThanOrEqualTo(44);
        Trial waiting = Trial.of(PLATFORM, brief, "timetable.dwell=boarding").runUntil(200);
        assertThat(boardings(waiting, 0)).hasSize(100);
    }

    @Test
    void inTheMetroPeopleGetOffFirstAndNoTrainTakesTooMany() {
        Trial trial = new Trial(Scenario.load(
                        Path.of("../examples/metro.yaml"), List.of("duration=520", "timetable.lines.Red.capacity=80")))
                .run();
        List<TrainSpec> trains = trial.world().getFacilities().getTrainsList();
        for (int train = 1; train < 5; train++) {
            int number = train + 1;
            double lastOff = trial.events(Event.Kind.RELEASED).stream()
                            .filter(event -> event.getOther() == number)
                            .mapToInt(Event::getTick)
                            .max()
                            .orElseThrow()
                    * trial.world().getTickSeconds();
            assertThat(boardings(trial, train))
                    .isNotEmpty()
                    .hasSizeLessThanOrEqualTo(trains.get(train).getCapacity())
                    .allMatch(seconds -> seconds > lastOff);
        }
        assertThat(trial.events(Event.Kind.LEFT_BEHIND)).isNotEmpty();
        assertThat(trial.events(Event.Kind.STUCK)).isEmpty();
    }

    @Test
    void whoeverMissesATrainWhileOnAnEscalatorStillGoesToThePlatform() {
        Trial trial = Trial.of("""
                duration: 200
                levels:
                  - {name: low, walkable: 'POLYGON ((0 0, 12 0, 12 12, 0 12, 0 0))'}
                  - {name: high, elevation: 8, walkable: 'POLYGON ((0 26, 12 26, 12 50, 0 50, 0 26))'}
                links: {up: {type: escalator, from: {level: low, line: [[5, 12], [6, 12]]}, to: {level: high, line: [[5, 26], [6, 26]]}}}
                areas: {hall: {box: [0, 0, 12, 10]}, wait: {level: high, box: [1, 44, 11, 47]}, train: {level: high, box: [1, 49, 11, 50]}}
                timetable:
                  platforms: {A: {wait: wait, doors: train}}
                  lines: {Red: {platform: A, every: 900, first: 15, stands: 10}}
                populations: [{name: all, count: 30, from: hall, journey: [{board: any}]}]
                """, "measure.areas.top={level: high, box: [0, 26, 12, 30]}")
                .run();
        assertThat(trial.events(Event.Kind.MISSED)).isNotEmpty();
        assertThat(trial.area("top")
                        .samples()
                        .get(trial.area("top").samples().size() - 1)
                        .count())
                .isZero();
    }

    @Test
    void anEscalatorWithASideForWalkingIsQuickerForSomeAndCarriesFewer() {
        String hall = """
                levels:
                  - {name: low, walkable: 'POLYGON ((0 0, 12 0, 12 12, 0 12, 0 0))'}
                  - {name: high, elevation: 8, walkable: 'POLYGON ((0 26, 12 26, 12 32, 0 32, 0 26))'}
                links: {up: {type: escalator, from: {level: low, line: [[5, 12], [6, 12]]}, to: {level: high, line: [[5, 26], [6, 26]]}}}
                areas: {hall: {box: [0, 0, 12, 10]}, out: {level: high, box: [0, 31, 12, 32]}}
                populations: [{name: all, count: 120, from: hall, journey: [{exit: out}]}]
                """;
        Trial standing = Trial.of(hall).run();
        Trial sides = Trial.of(hall, "links.up.walking=0.25").run();
        assertThat(sides.leftBehind()).isZero();
        assertThat(sides.events(Event.Kind.ARRIVED).get(0).getTick()).isLessThan((int)
                (0.85 * standing.events(Event.Kind.ARRIVED).get(0).getTick()));
        assertThat(sides.seconds()).isGreaterThan(1.1 * standing.seconds());
    }
}
