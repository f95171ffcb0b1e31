package org.throng.scenario.flocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.throng.plugin.Vector3;
import org.throng.proto.BadInputException;
import org.throng.scenario.flocks.Tank.Fish;

/** What defines each behaviour. Members cruise at 1.5 m/s, half a metre up, unless a test says otherwise. */
class SteeringTest {
    private static final Vector3 MIDDLE = new Vector3(0, 0, 0.5);
    private static final String NORTHWARD = "{name: other, count: 1, from: south, heading: 90, speed: 1}";

    private static Tank one(double seconds, String keys, String... overrides) {
        return new Tank(seconds, "flocks: [{name: a, count: 1, from: west, " + keys + "}]", overrides);
    }

    private static Tank withOther(double seconds, String keys, String other) {
        return new Tank(seconds, "flocks: [{name: a, count: 1, " + keys + "}, " + other + "]");
    }

    private static double fromMiddle(Fish fish) {
        return fish.at().minus(MIDDLE).length();
    }

    @Test
    void seekRunsThroughItsTargetAtFullSpeed() {
        Tank tank = one(20, "heading: 90, steering: {seek: {point: [0, 0]}}");
        Fish passing = tank.track(1, 0)
                .filter(fish -> fromMiddle(fish) < 0.15)
                .findFirst()
                .orElseThrow();
        assertThat(passing.speed()).isGreaterThan(1.4);
        assertThat(tank.track(1, 0).mapToDouble(fish -> fish.at().x()).max().orElseThrow())
                .isGreaterThan(0.2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"speed: 1.5", "speed: 3, acceleration: 0.8", "height: [0, 9], startHeight: 9"})
    void arriveStopsAtItsTargetWithoutOvershooting(String keys) {
        Tank tank = one(50, keys + ", heading: 0, steering: {arrive: {point: [0, 0, 0.5]}}");
        assertThat(fromMiddle(tank.last(1))).isLessThan(0.01);
        assertThat(tank.last(1).speed()).isLessThan(0.01);
        assertThat(tank.track(1, 0)).allMatch(fish -> fish.at().x() < 0.01);
    }

    @Test
    void fleeTurnsTailWithinItsRange() {
        Tank tank = one(20, "heading: 0, topSpeed: 3, steering: {flee: {point: [0, 0], range: 8}}");
        assertThat(tank.track(1, 0).mapToDouble(SteeringTest::fromMiddle).min().orElseThrow())
                .isBetween(5.0, 8.0);
        assertThat(fromMiddle(tank.last(1))).isGreaterThan(15);
        assertThat(tank.last(1).velocity().x()).isNegative();
    }

    @Test
    void pursuitCatchesSoonerThanSeeking() {
        double[] seconds = Stream.of("seek: {flock: other}", "pursue: {flock: other, foresight: 30}")
                .map(steering -> withOther(
                        60,
                        "from: west, heading: 0, catch: {flock: other, range: 0.3}, steering: {" + steering + "}",
                        NORTHWARD.replace("south", "middle")))
                .mapToDouble(tank -> tank.events.get(0).getTick() * Tank.TICK_SECONDS)
                .toArray();
        // The straight interception takes 20 / sqrt(1.5² - 1) = 17.9 s, and the curve of pure pursuit 24 s.
        assertThat(seconds[1]).isCloseTo(17.9, within(0.5));
        assertThat(seconds[0]).isCloseTo(24, within(1.0));
    }

    @Test
    void evasionLeavesThePathThatFleeingStaysOn() {
        double[] closest = Stream.of("flee: {weight: 2, ", "evade: {")
                .map(steering -> withOther(
                        20,
                        "from: middle, heading: 0, speed: 0.05, topSpeed: 1, steering: {" + steering
                                + "flock: other, range: 8}}",
                        NORTHWARD.replace("speed: 1", "speed: 3")))
                .mapToDouble(tank -> tank.closest(1, 2))
                .toArray();
        assertThat(closest[1]).isGreaterThan(1.5 * closest[0]);
    }

    @Test
    void offsetPursuitKeepsStationInTheTargetsFrame() {
        Tank tank = withOther(
                50,
                "from: west, speed: 2, height: [0, 5], steering: {offsetPursuit: {flock: other, behind: 2, right: 3, above: 1}}",
                NORTHWARD);
        assertThat(tank.last(1)
                        .at()
                        .minus(tank.last(2).at())
                        .minus(new Vector3(3, -2, 1))
                        .length())
                .isLessThan(0.05);
    }

    @Test
    void aFollowerClearsTheLeadersWayAndFallsInBehind() {
        String keys = "from: middle, heading: 270, steering: {followLeader: {flock: other, behind: 2, clearance: %s}}";
        Tank tank = withOther(40, keys.replace("%s", "1"), NORTHWARD);
        assertThat(tank.closest(1, 2)).isGreaterThan(0.6);
        assertThat(tank.last(1)
                        .at()
                        .minus(tank.last(2).at())
                        .minus(new Vector3(0, -2, 0))
                        .length())
                .isLessThan(0.05);
        assertThat(withOther(40, keys.replace("%s", "0"), NORTHWARD).closest(1, 2))
                .isLessThan(0.2);
    }

    @Test
    void wanderTurnsSmoothlyBothWaysWhileCruiseKeepsTheSpeed() {
        Tank tank = one(20, "steering: {wander: , cruise: }", "flocks.a.from=middle");
        List<Fish> track = tank.track(1, 0).toList();
        double[] turns = IntStream.range(1, track.size())
                .mapToDouble(tick -> track.get(tick - 1).velocity().x()
                                * track.get(tick).velocity().y()
                        - track.get(tick - 1).velocity().y()
                                * track.get(tick).velocity().x())
                .toArray();
        assertThat(DoubleStream.of(turns).max().orElseThrow()).isGreaterThan(0.03);
        assertThat(DoubleStream.of(turns).min().orElseThrow()).isLessThan(-0.03);
        assertThat(IntStream.range(1, turns.length)).allMatch(tick -> Math.abs(turns[tick] - turns[tick - 1]) < 0.02);
        assertThat(track).allMatch(fish -> Math.abs(fish.speed() - 1.5) < 0.05);
    }

    @Test
    void cruiseRegainsTheSpeedAfterAFright() {
        Tank tank = one(
                10, "heading: 90, topSpeed: 4, steering: {flee: {point: [-20, -1], range: 6, weight: 3}, cruise: }");
        assertThat(tank.at(0.8, 0).get(0).speed()).isGreaterThan(2.5);
        assertThat(tank.last(1).speed()).isCloseTo(1.5, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "obstacles=[{ball: [0, 0, 0.5], radius: 2}]",
                "levels.0.walkable='POLYGON ((-50 -50, 50 -50, 50 50, -50 50, -50 -50), (-3 0, -1 2, 1 0.02, -0.1 0.1, -0.1 -0.1, 1 -0.02, -1 -2, -3 0))'"
            })
    void anObstacleIsPassedWithRoomToSpare(String obstacle) {
        String keys = "heading: 0, steering: {avoidObstacles: 3, seek: {point: [20, 0]}}";
        Tank tank = one(30, keys, obstacle);
        assertThat(tank.last(1).at().x()).isGreaterThan(15);
        assertThat(tank.track(1, 0).filter(fish -> Math.abs(fish.at().x() + 0.5) < 0.5))
                .isNotEmpty()
                .allMatch(fish -> Math.abs(fish.at().y()) > 2.3);
    }

    @Test
    void nothingDrivesAMemberThroughAWallABallOrTheSurface() {
        Tank tank = new Tank(
                20,
                """
                obstacles: [{ball: [8, 0, 2], radius: 2}]
                flocks: [{name: a, count: 100, from: patch, speed: 30, height: [1, 3], steering: {seek: {point: [40, 0, 9]}, wander: 2}}]
                """,
                "levels.0.walkable='POLYGON ((-50 -50, 50 -50, 50 50, -50 50, -50 -50), "
                        + "(-45 45, 20 0, -45 -45, -45 -45.02, 20.02 0, -45 45.02, -45 45))'");
        List<Fish> all = tank.ticks.stream().flatMap(List::stream).toList();
        assertThat(all)
                .allMatch(fish -> fish.at().z() >= 1 && fish.at().z() <= 3)
                .allMatch(fish -> fish.at().minus(new Vector3(8, 0, 2)).length() > 2)
                .allMatch(fish -> Math.abs(fish.at().y()) < (20 - fish.at().x()) * 45 / 65)
                .anyMatch(fish -> fish.at().x() > 19);
    }

    @ParameterizedTest
    @CsvSource({"west, 0, south, 90", "south, 90, middle, 270"})
    void coursesThatWouldCollideDoNot(String from, int heading, String otherFrom, int otherHeading) {
        String text = "flocks:\n"
                + Stream.of(
                                "a, from: " + from + ", heading: " + heading,
                                "b, from: " + otherFrom + ", heading: " + otherHeading)
                        .map(keys -> "  - {name: " + keys
                                + ", count: 1, length: 1, mates: [a, b], steering: {avoidCollisions: , cruise: }}\n")
                        .collect(Collectors.joining());
        assertThat(new Tank(20, text).closest(1, 2)).isGreaterThan(0.9);
        assertThat(new Tank(20, text.replace("avoidCollisions: ", "avoidCollisions: 0")).closest(1, 2))
                .isLessThan(0.2);
    }

    @Test
    void aPathIsFollowedInOrderThroughItsCrossingToItsEnd() {
        Tank tank = one(
                70, "steering: {followPath: {path: [[-20, 3], [0, 3], [0, 13], [-10, 13], [-10, -7]], width: 0.4}}");
        List<Fish> track = tank.track(1, 0).toList();
        List<Integer> visits = Stream.of(
                        new Vector3(-5, 3, 0.5),
                        new Vector3(0, 8, 0.5),
                        new Vector3(-5, 13, 0.5),
                        new Vector3(-10, -2, 0.5))
                .map(spot -> IntStream.range(0, track.size())
                        .filter(tick -> track.get(tick).at().minus(spot).length() < 0.35)
                        .findFirst()
                        .orElse(-1))
                .toList();
        assertThat(visits).isSorted().doesNotContain(-1);
        assertThat(tank.last(1).at().minus(new Vector3(-10, -7, 0.5)).length()).isLessThan(0.05);
    }

    @Test
    void aWallIsFollowedAtItsDistanceRoundCorners() {
        Tank tank = one(60, "heading: 180, speed: 3, steering: {followWall: {distance: 3, range: 40}}");
        assertThat(tank.track(1, 15))
                .allMatch(fish -> Math.abs(Math.max(
                                        Math.abs(fish.at().x()),
                                        Math.abs(fish.at().y()))
                                - 47)
                        < 1);
        assertThat(tank.last(1).at().x()).isCloseTo(47, within(0.1));
        assertThat(tank.last(1).velocity().y()).as("with the wall on its right").isCloseTo(3, within(0.1));
    }

    @Test
    void aWandererComesToAnAreaAndStaysInside() {
        Predicate<Fish> isInside =
                fish -> Math.abs(fish.at().x()) < 5 && Math.abs(fish.at().y()) < 5;
        String keys = "steering: {stayInside: {area: patch}, wander: , cruise: }";
        assertThat(one(120, keys).track(1, 20)).allMatch(isInside).allMatch(fish -> fish.speed() > 0.3);
        assertThat(one(120, keys, "flocks.a.steering.stayInside.weight=0").track(1, 20))
                .anyMatch(isInside.negate());
    }

    @Test
    void aFlowFieldIsReadAsAMapAndFollowed() {
        // Anticlockwise round the middle, at a twentieth of a radian a second.
        Tank tank = one(30, "steering: {followFlow: {over: field, vectors: [[[-1, -1], [-1, 1]], [[1, -1], [1, 1]]]}}");
        assertThat(tank.track(1, 4))
                .allMatch(fish -> fish.velocity()
                                .minus(new Vector3(-fish.at().y(), fish.at().x(), 0).times(0.05))
                                .length()
                        < 0.06);
        assertThat(tank.last(1).at().y()).isLessThan(-18);
    }

    @Test
    void separationOpensGapsOfItsRange() {
        Tank tank = new Tank(
                8,
                "flocks: [{name: a, count: 9, from: middle, heading: 0, steering: {separate: {range: 1}, cruise: }}]");
        assertThat(Tank.gaps(tank.at(8, 0))[0]).isGreaterThan(0.9);
    }

    @Test
    void alignmentMakesOneHeadingOfMany() {
        Tank tank =
                new Tank(10, "flocks: [{name: a, count: 20, from: patch, sight: 20, steering: {align: , cruise: }}]");
        assertThat(Tank.alignment(tank.at(0, 0))).isLessThan(0.4);
        assertThat(Tank.alignment(tank.at(10, 0))).isGreaterThan(0.99);
    }

    @Test
    void cohesionDrawsNeighboursTogetherButNotThoseInsideItsZone() {
        String text =
                "flocks: [{name: a, count: 9, from: patch, heading: 0, sight: 15, topSpeed: 3, steering: {cohere: {beyond: 0}}}]";
        Tank tank = new Tank(3, text);
        assertThat(Tank.spread(tank.at(3, 0))).isLessThan(0.5 * Tank.spread(tank.at(0, 0)));
        Tank zoned = new Tank(3, text.replace("beyond: 0", "beyond: 14.5"));
        assertThat(Tank.spread(zoned.at(3, 0))).isCloseTo(Tank.spread(zoned.at(0, 0)), within(0.01));
    }

    @Test
    void gatheringJoinsMembersThatCannotSeeEachOther() {
        String text = "flocks: [{name: a, count: 9, from: field, heading: 0, steering: {gather: , align: , cruise: }}]";
        assertThat(Tank.spread(new Tank(25, text).at(25, 0))).isLessThan(3);
        assertThat(Tank.spread(new Tank(15, text, "flocks.a.steering.gather=0").at(15, 0)))
                .isGreaterThan(10);
    }

    @Test
    void weightsBlendWherePriorityLetsTheFirstUseUpTheAcceleration() {
        String keys =
                "heading: 270, acceleration: 1, steering: {seek: {point: [-20, 9000]}, also: {behaviour: seek, point: [9000, 0], weight: 2}}";
        Vector3 blended = one(15, keys).last(1).velocity();
        assertThat(blended.x() / blended.y()).isCloseTo(2, within(0.02));
        assertThat(one(1, keys).last(1).velocity().x()).isGreaterThan(0.3);
        Vector3 ranked = one(1, keys + ", combine: priority").last(1).velocity();
        assertThat(ranked.minus(new Vector3(0, -0.5, 0)).length()).isLessThan(0.01);
    }

    @Test
    void aPluginOnTheClassPathSteers() {
        Tank tank = one(
                60,
                "steering: {orbit: {x: 100, radius: 6}}",
                "levels.0.walkable='POLYGON ((-50 -50, 150 -50, 150 50, -50 50, -50 -50))'",
                "flocks.a.speed=4");
        assertThat(tank.track(1, 45))
                .allMatch(fish ->
                        Math.abs(fish.at().minus(new Vector3(50, 0, 0.5)).length() - 6) < 1.5);
        assertThatThrownBy(() -> one(1, "steering: {orbit: {radius: -1}}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'orbit' refuses its settings: 'radius' must be above 0");
    }
}
