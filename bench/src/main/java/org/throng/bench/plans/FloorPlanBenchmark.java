package org.throng.bench.plans;

import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.throng.bench.BenchmarkResultRow;
import org.throng.engine.routing.planners.RouteLengthPlanner;
import org.throng.engine.world.World;
import org.throng.scenario.Scenario;
import org.throng.scenario.plan.RouteQueryReader;

/** Times the loading of large plans, and both planners, on one thread. The plans are made up from a seed. */
public final class FloorPlanBenchmark {
    private static final int PILLARS_A_SIDE = 100;
    private static final int ROOMS_A_SIDE = 32;
    private static final int QUERIES = 200;

    private FloorPlanBenchmark() {}

    public static List<BenchmarkResultRow> measure() {
        List<BenchmarkResultRow> figures = new ArrayList<>();
        figures.add(loading(
                "10,000 obstacles from DXF",
                "{file: plan, walkable: floor, obstacles: pillars}",
                SyntheticFloorPlans.pillarsAsDxf(PILLARS_A_SIDE)));
        figures.add(loading("10,000 obstacles from WKT", "plan", SyntheticFloorPlans.pillarsAsWkt(PILLARS_A_SIDE)));
        String rooms = SyntheticFloorPlans.roomsAsMap(ROOMS_A_SIDE);
        figures.add(loading("1,024 rooms from a grid map", "plan", rooms));
        SplittableRandom random = new SplittableRandom(1);
        Supplier<Coordinate> inRoom = () -> new Coordinate(
                SyntheticFloorPlans.inRoom(ROOMS_A_SIDE, random), SyntheticFloorPlans.inRoom(ROOMS_A_SIDE, random));
        List<RouteQueryReader.Query> queries = IntStream.range(0, QUERIES)
                .mapToObj(k -> new RouteQueryReader.Query(k, inRoom.get(), inRoom.get()))
                .toList();
        figures.addAll(
                planning("1,024 rooms", load("levels: [{plan: plan}]", rooms).world(), queries));
        return figures;
    }

    /** Each planner's time to prepare and to answer, for a body of no radius on the first level. */
    public static List<BenchmarkResultRow> planning(String name, World world, List<RouteQueryReader.Query> queries) {
        List<BenchmarkResultRow> figures = new ArrayList<>();
        for (RouteLengthPlanner.Method method : RouteLengthPlanner.Method.values()) {
            Stopwatch preparing = new Stopwatch();
            RouteLengthPlanner planner = method.on(world, 0, 0);
            double prepareMillis = preparing.processorMillis();
            Stopwatch asking = new Stopwatch();
            double metres = queries.stream()
                    .mapToDouble(query -> planner.length(query.startIn(world.spec()), query.goalIn(world.spec())))
                    .sum();
            figures.add(new BenchmarkResultRow(
                    "Routes in " + name + ", " + method.name().toLowerCase(Locale.ROOT) + " planner",
                    String.format(
                            Locale.ROOT,
                            "%.0f ms to prepare, %.1f ms a query (processor time), mean length %.1f m",
                            prepareMillis,
                            asking.processorMillis() / queries.size(),
                            metres / queries.size())));
        }
        return figures;
    }

    private static BenchmarkResultRow loading(String name, String plan, String content) {
        Stopwatch watch = new Stopwatch();
        Scenario scenario = load("levels: [{plan: " + plan + "}]\n" + """
                areas: {start: {box: [0, 0, 100, 100]}, end: {box: [290, 290, 300, 300]}}
                populations: [{name: crowd, count: 1000, from: start, journey: [{exit: end}]}]
                """, content);
        return new BenchmarkResultRow(
                "Load " + name,
                String.format(
                        Locale.ROOT,
                        "%.1f s (%.1f s of processor time) until ready to run, %,d triangles",
                        watch.wallMillis() / 1000,
                        watch.processorMillis() / 1000,
                        scenario.world().mesh().triangleCount()));
    }

    private static Scenario load(String scenario, String plan) {
        return Scenario.read(
                "benchmark",
                scenario.getBytes(StandardCharsets.UTF_8),
                any -> plan.getBytes(StandardCharsets.UTF_8),
                List.of());
    }

    /** The processor time is that of the calling thread. */
    private static final class Stopwatch {
        private final long wallNanos = System.nanoTime();
        private final long processorNanos = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();

        double wallMillis() {
            return (System.nanoTime() - wallNanos) / 1e6;
        }

        double processorMillis() {
            return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - processorNanos) / 1e6;
        }
    }
}
