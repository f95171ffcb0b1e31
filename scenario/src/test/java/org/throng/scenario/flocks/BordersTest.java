package org.throng.scenario.flocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.region.BorderPacking;
import org.throng.engine.region.Region;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.region.partition.ExpectedLoad;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.world.World;
import org.throng.proto.Board;
import org.throng.proto.Border;
import org.throng.proto.Event;
import org.throng.proto.StepReport;
import org.throng.scenario.Scenario;

/** Catching and far sensing where borders run between predator and prey. */
class BordersTest {
    @Test
    void aPredatorFindsTheNearestPreyFarBeyondTheHalo() {
        Scenario scenario = Tank.scenario(2, """
                flocks:
                  - {name: prey, role: prey, count: 300, from: patch, speed: 0}
                  - {name: straggler, role: prey, count: 3, from: south, speed: 0}
                  - {name: shark, role: predator, count: 1, from: west, sight: 1, heading: 180, steering: {wander: 0}}
                """, "areas.south.box=[-21, -12, -19, -11]");
        assertThat(scenario.world().halo()).isLessThan(3.5f);
        Tank.Fish shark = new Tank(scenario).last(304);
        assertThat(shark.velocity().y()).isLessThan(-0.95 * shark.speed());
        assertThat(eventsInRegions(scenario)).isEmpty();
    }

    @Test
    void aFlockIgnoresWhatLiesBeyondTheRangeThatItWasGiven() {
        Tank tank = new Tank(2, """
                flocks:
                  - {name: prey, role: prey, count: 300, from: patch, speed: 0}
                  - {name: shark, role: predator, count: 1, from: west, heading: 90, steering: {wander: 0, pursue: {range: 12}}}
                """);
        assertThat(tank.last(301).at().x()).isCloseTo(-20, within(0.02));
    }

    @Test
    void eachPreyIsCaughtOnceAndEachPredatorPauses() {
        // All start round the point where four regions meet, and most prey are in reach of several predators.
        Scenario scenario = Tank.scenario(20, """
                flocks:
                  - {name: prey, role: prey, count: 60, from: middle, height: [0, 2], speed: 0.3}
                  - {name: sharks, role: predator, count: 12, from: middle, height: [0, 2], catch: {range: 2, pause: 1}}
                """);
        List<Event> catches = eventsInRegions(scenario);
        assertThat(catches.stream().map(Event::getAgent))
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.rangeClosed(1, 60).boxed().toList());
        Map<Integer, Integer> lastTicks = new HashMap<>();
        for (Event event : catches) {
            assertThat(event.getKind()).isEqualTo(Event.Kind.CAUGHT);
            assertThat(event.getOther()).isBetween(61, 72);
            assertThat(event.getTick() - lastTicks.getOrDefault(event.getOther(), -100))
                    .isGreaterThan(10);
            lastTicks.put(event.getOther(), event.getTick());
        }
        Tank whole = new Tank(scenario);
        assertThat(whole.events).isEqualTo(catches);
        assertThat(whole.board.getCaught()).isEqualTo(60);
        assertThat(whole.at(20, 0)).isEmpty();
    }

    @Test
    void withNoPauseNobodyIsCaughtTwice() {
        List<Event> catches = eventsInRegions(Tank.scenario(3, """
                flocks:
                  - {name: prey, role: prey, count: 20, from: middle, speed: 0}
                  - {name: sharks, role: predator, count: 3, from: middle, speed: 0, catch: {range: 2, pause: 0}}
                """));
        assertThat(catches.stream().map(Event::getAgent)).hasSizeGreaterThan(10).doesNotHaveDuplicates();
    }

    /** Runs in many regions, and holds each board against the reference. */
    private static List<Event> eventsInRegions(Scenario scenario) {
        World world = scenario.world();
        Partition partition = Partition.cut(world, ExpectedLoad.of(world, scenario.start()), 40);
        Map<Long, Region> regions = new TreeMap<>();
        partition.leaves().forEach(leaf -> regions.put(leaf.code(), new Region(world, partition, leaf)));
        SingleRegionRun reference = new SingleRegionRun(world, scenario.start());
        List<Map<Long, Border>> mail = List.of(
                BorderPacking.deal(world, partition.leaves(), scenario.start().getAgentsList()));
        List<Event> events = new ArrayList<>();
        for (Board board = scenario.start().getBoard(); !board.getFinished(); ) {
            List<Region.Outcome> outcomes = new ArrayList<>();
            for (Map.Entry<Long, Region> region : regions.entrySet()) {
                outcomes.add(region.getValue()
                        .step(
                                board,
                                mail.stream()
                                        .map(sent -> sent.get(region.getKey()))
                                        .filter(Objects::nonNull)
                                        .toList()));
            }
            mail = outcomes.stream().map(Region.Outcome::borders).toList();
            List<StepReport> reports =
                    outcomes.stream().map(Region.Outcome::report).toList();
            events.addAll(BoardMerge.events(reports));
            board = BoardMerge.next(world, board, reports);
            reference.step();
            assertThat(board).isEqualTo(reference.board());
        }
        return events;
    }
}
