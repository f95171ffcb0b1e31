package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.routing.planners.RouteLengthPlanner;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;

/** Floors from walls as architects draw them. */
class WallsTest {
    /** A room of 10 x 6 m in double lines with open ends, and a doorway of 1 m in its lower wall. */
    private static final String ROOM = Dxf.lines("w", 4, 0, 0, 0, 0, 6, 10, 6, 10, 0, 5, 0) + " "
            + Dxf.lines("w", 4, -0.3, -0.3, -0.3, -0.3, 6.3, 10.3, 6.3, 10.3, -0.3, 5, -0.3);

    private static double wayOut(Scenario scenario, float radius) {
        return Plans.distance(scenario.world(), RouteLengthPlanner.Method.MESH, radius, 4.5, 3, 4.5, -2);
    }

    private static Scenario walls(String keys, String... entities) {
        return Plans.scenario(Dxf.of(entities).bytes(), "walls: w" + keys, "");
    }

    @Test
    void doubleLinesBecomeSolidAndTheDoorwayKeepsItsWidth() {
        Geometry floor = Plans.floor(Dxf.of(ROOM).bytes(), "walls: w");
        assertThat(floor.getArea()).isCloseTo(16.6 * 12.6 - (10.6 * 6.6 - 60 - 0.3), within(1e-6));
        assertThat(wayOut(walls("", ROOM), 0.49f)).isCloseTo(5, within(1e-4));
    }

    @Test
    void smallGapsAreClosedUpToTheGivenWidth() {
        String leaky = Dxf.lines("w", 4.4, 0, 0, 0, 0, 5.9) + " " + Dxf.lines("w", -0.2, 6, 10, 6, 10, 0, 4.7, 0);
        assertThat(wayOut(walls("", leaky), 0)).isInfinite();
        assertThat(wayOut(walls(", gap: 0.2", leaky), 0)).isCloseTo(5, within(1e-4));
    }

    @Test
    void aDoorsSwingIsSkippedAndReported() {
        Scenario scenario =
                walls("", ROOM, "0 ARC 8 w 10 4 20 0 40 1 50 0 51 90", Dxf.lines("w", 4, 0, 4, 1), "0 TEXT 8 w 1 Hall");
        assertThat(wayOut(scenario, 0.3f)).isCloseTo(5, within(1e-4));
        assertThat(String.join("\n", scenario.warnings()))
                .contains("swing and leaf of 1 door", "skipped in layer 'w': 1 TEXT");
    }

    @Test
    void aRoundedCornerIsNoDoor() {
        assertThat(wayOut(
                        walls(
                                "",
                                Dxf.lines("w", 1, 0, 10, 0, 10, 6, 0, 6, 0, 1),
                                "0 ARC 8 w 10 1 20 1 40 1 50 180 51 270"),
                        0))
                .isInfinite();
    }

    @Test
    void openingsCutThroughWalls() {
        String shut = Dxf.box("w", 0, 0, 10, 6) + " " + Dxf.box("w", -0.3, -0.3, 10.3, 6.3);
        String wipeout = "0 WIPEOUT 8 doors 10 4 20 -0.5 11 1 21 0 12 0 22 1 13 1 23 1 14 -0.5 24 -0.5 14 0.5 24 0.5";
        Scenario closed = walls("", shut, wipeout);
        assertThat(wayOut(closed, 0)).isInfinite();
        assertThat(String.join("\n", closed.warnings())).contains("1 WIPEOUT on layer 'doors'");
        assertThat(wayOut(walls(", openings: doors", shut, wipeout), 0.4f)).isCloseTo(5, within(1e-4));
        assertThat(wayOut(walls(", openings: {box: [4, -1, 5, 1]}", shut), 0.4f))
                .isCloseTo(5, within(1e-4));
    }

    @Test
    void aWidePolylineIsAWallOfThatWidth() {
        Geometry floor = Plans.floor(
                Dxf.of("0 LWPOLYLINE 8 w 43 0.8 10 0 20 0 10 10 20 0 10 10 20 5")
                        .bytes(),
                "walls: w");
        assertThat(List.of(Plans.has(floor, 5, 0.39), Plans.has(floor, 10.15, -0.15), Plans.has(floor, 5, 0.41)))
                .containsExactly(false, false, true);
    }

    @Test
    void aLineAmongTheObstaclesIsARail() {
        Dxf dxf = Dxf.of(Dxf.box("f", 0, -3, 10, 6), Dxf.lines("rails", 0, 0, 10, 0));
        assertThat(wayOut(Plans.scenario(dxf.bytes(), "walkable: f, obstacles: rails", ""), 0))
                .isInfinite();
    }

    @Test
    void theOrderOfTheLinesDoesNotMatter() {
        SplittableRandom random = new SplittableRandom(1);
        List<String> lines = Stream.generate(
                        () -> Dxf.lines("w", random.doubles(4, 0, 12).toArray()))
                .limit(40)
                .collect(Collectors.toCollection(ArrayList::new));
        WorldSpec forwards = walls("", String.join(" ", lines)).world().spec();
        Collections.reverse(lines);
        assertThat(walls("", String.join(" ", lines)).world().spec()).isEqualTo(forwards);
    }
}
