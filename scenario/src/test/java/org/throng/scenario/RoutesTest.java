package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.world.World;
import org.throng.scenario.plan.WktShapeReader;

class RoutesTest {
    private static final GeometryFactory FACTORY = new GeometryFactory();

    private static World world(String floor, String goal) {
        return Scenario.parse("levels: [{walkable: '" + floor + "'}]\nareas: {goal: {shape: '" + goal + "'}}")
                .world();
    }

    private static double length(World world, ShortestPathMap map, double x, double y) {
        float localX = (float) (x - world.spec().getOriginX());
        float localY = (float) (y - world.spec().getOriginY());
        NextRouteStretch bearing = new NextRouteStretch();
        return map.find(world.mesh().locate(0, localX, localY), localX, localY, bearing)
                ? bearing.distance
                : Double.POSITIVE_INFINITY;
    }

    static IntStream seeds() {
        // On the grid, obstacles touch at points, which a line can pass and a walker cannot.
        return IntStream.rangeClosed(1, 30).filter(seed -> seed % 3 != 0);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void areAsShortAsThoseOfAVisibilityGraph(int seed) {
        String goalText = "POLYGON ((27.5 8, 29.5 7, 29 13, 27.5 8))";
        Geometry floor = WktShapeReader.read(RandomFloors.wkt(seed));
        Geometry goal = WktShapeReader.read(goalText);
        World world = world(RandomFloors.wkt(seed), goalText);
        ShortestPathMap map = world.routes(0).toArea(0);
        SplittableRandom random = new SplittableRandom(seed);
        List<Coordinate> starts = Stream.generate(() -> new Coordinate(random.nextDouble(30), random.nextDouble(20)))
                .filter(point -> floor.contains(FACTORY.createPoint(point)))
                .limit(25)
                .toList();
        double[] expected = visibilityGraph(floor, goal, starts);
        for (int k = 0; k < starts.size(); k++) {
            double found = length(world, map, starts.get(k).x, starts.get(k).y);
            assertThat(found == expected[k] ? 0 : found - expected[k])
                    .as("from %s", starts.get(k))
                    .isCloseTo(0, within(2e-3));
        }
    }

    private static double[] visibilityGraph(Geometry floor, Geometry goal, List<Coordinate> starts) {
        PreparedGeometry free = PreparedGeometryFactory.prepare(floor);
        List<Coordinate> nodes = Stream.concat(starts.stream(), Stream.of(floor.getCoordinates()))
                .toList();
        double[] distance = nodes.stream()
                .mapToDouble(node -> straightToGoal(free, goal, node))
                .toArray();
        BitSet done = new BitSet();
        while (done.cardinality() < nodes.size()) {
            int next = IntStream.range(0, nodes.size())
                    .filter(k -> !done.get(k))
                    .boxed()
                    .min(Comparator.comparingDouble(k -> distance[k]))
                    .orElseThrow();
            done.set(next);
            for (int k = 0; k < nodes.size(); k++) {
                double via = distance[next] + nodes.get(k).distance(nodes.get(next));
                if (via < distance[k] && sees(free, nodes.get(k), nodes.get(next))) {
                    distance[k] = via;
                }
            }
        }
        return distance;
    }

    private static double straightToGoal(PreparedGeometry free, Geometry goal, Coordinate from) {
        Coordinate nearest =
                org.locationtech.jts.operation.distance.DistanceOp.nearestPoints(goal, FACTORY.createPoint(from))[0];
        return sees(free, from, nearest) ? from.distance(nearest) : Double.POSITIVE_INFINITY;
    }

    private static boolean sees(PreparedGeometry free, Coordinate from, Coordinate to) {
        return from.equals2D(to) || free.covers(FACTORY.createLineString(new Coordinate[] {from, to}));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18})
    void existExactlyWhereTheFloorShrunkByTheBodyIsConnected(int seed) {
        World world = world(RandomFloors.wkt(seed), "POLYGON ((28 0, 30 0, 30 20, 28 20, 28 0))");
        Geometry floor = WktShapeReader.read(RandomFloors.wkt(seed));
        for (double radius : new double[] {0.2, 0.45}) {
            Geometry shrunk = floor.buffer(-radius - 0.005, 32);
            for (int part = 0; part < shrunk.getNumGeometries(); part++) {
                Coordinate inside = shrunk.getGeometryN(part).getInteriorPoint().getCoordinate();
                double length = length(world, world.routes((float) radius).toArea(0), inside.x, inside.y);
                assertThat(Double.isFinite(length))
                        .as("radius %s from %s", radius, inside)
                        .isEqualTo(
                                shrunk.getGeometryN(part).getEnvelopeInternal().getMaxX() > 28);
            }
        }
    }

    @Test
    void matchTheKnownOptimaOfTheArenaMap() throws IOException {
        Path maps = Path.of("../../shared/maps");
        assumeTrue(Files.isDirectory(maps), "the third-party maps are not beside the checkout");
        World world = Scenario.parse("levels: [{walkable: '"
                        + Files.readString(maps.resolve("arena.wkt")).replaceAll("\\s+", " ") + "'}]")
                .world();
        for (String row : Files.readAllLines(maps.resolve("arena.anyangle.csv")).stream()
                .skip(1)
                .toList()) {
            double[] query =
                    Stream.of(row.split(",")).mapToDouble(Double::parseDouble).toArray();
            double x = query[2] - world.spec().getOriginX();
            double y = query[3] - world.spec().getOriginY();
            ShortestPathMap map = world.routes(0).toPoint(0, x, y);
            assertThat(length(world, map, query[0], query[1])).as(row).isCloseTo(query[4], withinPercentage(0.1));
        }
    }
}
