package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.throng.engine.routing.planners.QuadtreePlanner;
import org.throng.engine.routing.planners.RouteLengthPlanner;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.mesh.ImpassableGapFinder;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.scenario.plan.RouteQueryReader;
import org.throng.scenario.site.ScenarioFiles;

class PlannersTest {
    private static final Path MAPS = Path.of("../../shared/maps");

    /** Every so many queries of a .scen file are tried; {@code -Dscen.stride=1} tries all. */
    private static final int STRIDE = Integer.getInteger("scen.stride", 20);

    @ParameterizedTest
    @CsvSource({"1, 0", "2, 0", "3, 0", "4, 0.2", "5, 0.2", "6, 0.2", "7, 0.35", "9, 0.1"})
    void quadtreeRoutesKeepClearOfWallsAndAreNearlyShortest(int seed, float radius) {
        World world = Scenario.parse("levels: [{walkable: '" + RandomFloors.wkt(seed) + "'}]")
                .world();
        List<LineSegment> walls = RingEdge.of(world.spec().getLevels(0).getRingsList()).stream()
                .map(wall -> new LineSegment(wall.ax(), wall.ay(), wall.bx(), wall.by()))
                .toList();
        SplittableRandom random = new SplittableRandom(seed);
        List<Coordinate> points = Stream.generate(
                        () -> new Coordinate(random.nextDouble(-15, 15), random.nextDouble(-10, 10)))
                .filter(point -> world.mesh().locate(0, point.x, point.y) != NavMesh.NONE)
                .filter(point -> walls.stream().allMatch(wall -> wall.distance(point) > radius + 0.1))
                .limit(80)
                .toList();
        QuadtreePlanner quadtree = new QuadtreePlanner(world.floor(), 0, radius);
        DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
        for (int k = 1; k < points.size(); k++) {
            List<Coordinate> route = quadtree.route(points.get(k - 1), points.get(k));
            if (route.isEmpty()) {
                assertThat(RouteLengthPlanner.Method.MESH
                                .on(world, 0, radius + 0.1f)
                                .length(points.get(k - 1), points.get(k)))
                        .isInfinite();
                continue;
            }
            for (int bend = 1; bend < route.size(); bend++) {
                LineSegment leg = new LineSegment(route.get(bend - 1), route.get(bend));
                assertThat(walls.stream().mapToDouble(leg::distance).min().orElseThrow())
                        .isGreaterThan(Math.max(0, radius - 0.035));
            }
            ratios.accept(quadtree.length(points.get(k - 1), points.get(k))
                    / RouteLengthPlanner.Method.MESH.on(world, 0, radius).length(points.get(k - 1), points.get(k)));
        }
        assertThat(ratios.getMin()).isGreaterThan(0.9999);
        assertThat(ratios.getAverage()).isBetween(1.0, 1.05);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 0.55})
    void bothPassADoorOnlyIfTheBodyFitsAndANarrowOneIsAGap(double width) {
        World world = Scenario.parse(
                        "levels: [{walkable: 'POLYGON ((-5 -3, -0.1 -3, -0.1 0.1, 0.1 0.1, 0.1 -3, 5 -3, 5 3, 0.1 3, 0.1 %1$s, -0.1 %1$s, -0.1 3, -5 3, -5 -3))'}]"
                                .formatted(0.1 + width))
                .world();
        for (RouteLengthPlanner.Method method : RouteLengthPlanner.Method.values()) {
            assertThat(Double.isFinite(method.on(world, 0, 0.2f).length(new Coordinate(-4, 2), new Coordinate(4, 2))))
                    .isEqualTo(width > 0.4);
        }
        assertThat(ImpassableGapFinder.tooNarrowFor(0.2, world.mesh())).hasSize(width > 0.4 ? 0 : 1);
    }

    @Test
    void aFloorMayHaveTensOfThousandsOfWalls() {
        String holes = IntStream.range(0, 70 * 70)
                .mapToObj(k -> ", (%1$d %2$d, %1$d.5 %2$d, %1$d %2$d.5, %1$d %2$d)"
                        .formatted(1 + 2 * (k % 70), 1 + 2 * (k / 70)))
                .collect(Collectors.joining());
        World world = Scenario.parse("levels: [{walkable: 'POLYGON ((0 0, 142 0, 142 142, 0 142, 0 0)" + holes + ")'}]")
                .world();
        assertThat(world.spec().getLevels(0).getRingsCount()).isEqualTo(1 + 70 * 70);
    }

    @Test
    void meshRoutesInTheArenaAreTheShortest() throws IOException {
        assertThat(ratios("arena.wkt", "arena.anyangle.csv", RouteLengthPlanner.Method.MESH, 1))
                .hasSize(160)
                .allMatch(ratio -> Math.abs(ratio - 1) < 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"16room_000.map", "Paris_1_256.map"})
    void routesOnGridMapsAreNoLongerThanThoseOfTheGrid(String map) throws IOException {
        assertThat(ratios(map, map + ".scen", RouteLengthPlanner.Method.MESH, STRIDE))
                .isNotEmpty()
                .allMatch(ratio -> ratio < 1.0001);
        assertThat(ratios(map, map + ".scen", RouteLengthPlanner.Method.QUADTREE, STRIDE).stream()
                        .mapToDouble(ratio -> ratio)
                        .average()
                        .orElseThrow())
                .isLessThan(1.05);
    }

    /** Each length over the known one, which ends its query's line. */
    private static List<Double> ratios(String plan, String queries, RouteLengthPlanner.Method method, int stride)
            throws IOException {
        assumeTrue(Files.exists(MAPS), "the third-party maps are not beside the checkout");
        byte[] text = ("levels: [{plan: " + plan + "}]").getBytes(StandardCharsets.UTF_8);
        World world = Scenario.read("map", text, ScenarioFiles.besideOnDisk(MAPS.resolve(plan)), List.of())
                .world();
        RouteLengthPlanner planner = method.on(world, 0, 0);
        List<String> lines = Files.readAllLines(MAPS.resolve(queries));
        return RouteQueryReader.read(queries, Files.readAllBytes(MAPS.resolve(queries))).stream()
                .filter(query -> query.line() % stride == 0)
                .map(query -> planner.length(query.startIn(world.spec()), query.goalIn(world.spec()))
                        / Double.parseDouble(lines.get(query.line() - 1).strip().replaceFirst(".*[,\\s]", "")))
                .toList();
    }
}
