package org.throng.scenario.flocks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.Simulation;
import org.throng.scenario.Scenario;
import org.throng.scenario.flocks.Tank.Fish;

/** What a school does with the defaults of its roles, and that each rule is the cause of its own measure. */
class SchoolTest {
    private static String prey(String height) {
        return "flocks:\n  - {name: prey, role: prey, count: 200, from: patch, height: " + height + "}\n";
    }

    private static Tank without(String rule, double seconds, String text) {
        return new Tank(seconds, text, "flocks." + rule + "=0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1", "[0, 20], startHeight: [9, 11]"})
    void fromARandomStartPreyAlignKeepTheirDistanceAndStayTogether(String height) {
        String text = prey(height);
        Tank tank = new Tank(25, text);
        List<Fish> school = tank.at(25, 0);
        List<Fish> unaligned = without("prey.steering.align", 25, text).at(25, 0);
        List<Fish> unseparated = without("prey.steering.separate", 25, text).at(25, 0);
        List<Fish> ungathered = without("prey.steering.gather", 25, text).at(25, 0);
        List<Fish> loose = new Tank(25, text, "flocks.prey.steering={gather: 0, cohere: 0}").at(25, 0);
        assertThat(Tank.alignment(tank.at(0, 0))).isLessThan(0.2);
        assertThat(Tank.alignment(school)).isGreaterThan(0.9);
        assertThat(Tank.alignment(unaligned)).isLessThan(0.5);
        assertThat(Tank.gaps(school)[0])
                .as("the least gap, against a body's length")
                .isGreaterThan(0.3);
        assertThat(Tank.gaps(unseparated)[100]).isLessThan(0.15);
        assertThat(Tank.spread(ungathered)).isGreaterThan(3 * Tank.spread(school));
        assertThat(Tank.gaps(loose)[100]).isGreaterThan(1.2 * Tank.gaps(ungathered)[100]);
    }

    @Test
    void preyFollowTheNearestLeader() {
        String text = """
                flocks:
                  - {name: prey, role: prey, count: 100, from: field}
                  - {name: north, role: leader, count: 1, from: west, heading: 90, speed: 1, steering: {wander: 0}}
                  - {name: east, role: leader, count: 1, from: south, heading: 0, speed: 1, steering: {wander: 0}}
                """;
        double followed = shareWithFirstLeader(new Tank(40, text));
        double not = shareWithFirstLeader(without("prey.steering.followLeader", 40, text));
        assertThat(followed).isGreaterThan(0.9);
        assertThat(not).isLessThan(0.3);
    }

    /** Of the prey that began clearly nearer to one leader, those that end within 8 m of it. */
    private static double shareWithFirstLeader(Tank tank) {
        List<Fish> start = tank.ticks.get(0);
        return tank.at(0, 0).stream()
                .filter(fish -> Math.abs(fish.distanceTo(start.get(100)) - fish.distanceTo(start.get(101))) > 5)
                .mapToDouble(fish -> {
                    int leader = fish.distanceTo(start.get(100)) < fish.distanceTo(start.get(101)) ? 101 : 102;
                    return tank.last(fish.id()).distanceTo(tank.last(leader)) < 8 ? 1 : 0;
                })
                .average()
                .orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "[0, 20], startHeight: [9, 11]"})
    void aSchoolOpensRoundAPredatorAndClosesAgain(String height) {
        // The predator goes straight through the school, head on, at about 6 s.
        String text = prey(height + ", heading: 180").replace("200", "400") + """
                  - {name: leader, role: leader, count: 1, from: middle, height: 10, heading: 180, steering: {evade: 0, wander: 0}}
                  - {name: shark, role: predator, count: 1, from: west, height: 10, heading: 0, steering: {pursue: 0, wander: 0, avoidObstacles: 0}}
                """;
        Tank tank = new Tank(30, text);
        double open = clearance(tank);
        double shut = clearance(without("prey.steering.evade", 30, text));
        assertThat(open).isGreaterThan(1.5);
        assertThat(shut).isLessThan(0.4);
        assertThat(gapAcross(tank.at(30, 0))).as("closed").isLessThan(0.5);
        assertThat(IntStream.range(4, 10)
                        .mapToDouble(second -> Tank.spread(tank.at(second, 0)))
                        .max()
                        .orElseThrow())
                .isGreaterThan(1.2 * Tank.spread(tank.at(30, 0)));
        assertThat(Tank.alignment(tank.at(30, 0))).isGreaterThan(0.9);
    }

    /** The widest empty lane along the predator's course. */
    private static double gapAcross(List<Fish> school) {
        double[] across =
                school.stream().mapToDouble(fish -> fish.at().y()).sorted().toArray();
        return IntStream.range(1, across.length)
                .mapToDouble(at -> across[at] - across[at - 1])
                .max()
                .orElseThrow();
    }

    private static double clearance(Tank tank) {
        return tank.ticks.stream()
                .mapToDouble(all -> Tank.nearest(all.get(401), all.subList(0, 400)))
                .min()
                .orElseThrow();
    }

    @Test
    void thePublishedPredatorsChaseAndDoNotCollide() {
        Predicate<Tank> collides = tank -> tank.closest(53, 54) < 0.75;
        assertThat(published("duration=120")).noneMatch(collides).allMatch(tank -> chase(tank) < 8);
        assertThat(published("flocks.predators.steering={separate: 0, avoidCollisions: 0}")
                        .filter(collides)
                        .count())
                .isGreaterThanOrEqualTo(8);
        assertThat(published("flocks.predators.steering.pursue=0")).allMatch(tank -> chase(tank) > 12);
    }

    /** Ten seeds of it. */
    private static Stream<Tank> published(String change) {
        return IntStream.rangeClosed(1, 10)
                .mapToObj(seed -> new Tank(
                        Scenario.load(Path.of("../examples/small-school.yaml"), List.of("seed=" + seed, change))));
    }

    /** The mean distance from a predator to the nearest prey. */
    private static double chase(Tank tank) {
        return tank.ticks.stream()
                .skip(200)
                .mapToDouble(all -> Tank.nearest(all.get(52), all.subList(0, 50)))
                .average()
                .orElseThrow();
    }

    @Test
    void birdsChangeNothingForThePeopleBelow() {
        Path file = Path.of("../examples/starlings.yaml");
        List<Simulation.Person> alone =
                Simulation.load(file, "duration=8", "flocks=[]").run().people();
        assertThat(alone).hasSizeGreaterThan(10);
        List<Simulation.Person> all = Simulation.load(
                        file, "duration=8", "flocks.starlings.from=west", "flocks.starlings.height=1")
                .run()
                .people();
        assertThat(all.size()).isGreaterThan(500);
        assertThat(all.subList(0, alone.size())).isEqualTo(alone);
    }
}
