package org.throng.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.throng.engine.activity.travel.TravellerFeature;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.routing.choice.RouteChoice;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.proto.AtlasSpec;
import org.throng.proto.Snapshot;
import org.throng.scenario.Scenario;

/** Times travellers' plans: at moments throughout a run, everybody who is under way plans anew on a copy of the state. */
public final class RouteChoiceBenchmark {
    private static final double SECONDS_BETWEEN_SAMPLES = 10;
    private static final int PASSES = 6;

    private RouteChoiceBenchmark() {}

    public static List<BenchmarkResultRow> measure(Path station) {
        Scenario scenario = Scenario.load(station, List.of("duration=400"));
        World world = scenario.world();
        TravellerFeature travel = world.feature(TravellerFeature.class).orElseThrow();
        List<Snapshot> moments = new ArrayList<>();
        SingleRegionRun run = new SingleRegionRun(world, scenario.start());
        while (!run.board().getFinished()) {
            run.step();
            if (run.board().getTick() % world.clock().tickAt(SECONDS_BETWEEN_SAMPLES) == 0) {
                moments.add(run.save());
            }
        }
        BoardAccess boardAccess = new BoardAccess(world);
        RouteChoice choice =
                new RouteChoice(world.feature(RouteChoiceFeature.class).orElseThrow(), boardAccess);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long nanos = 0;
        long plans = 0;
        for (int pass = 0; pass < PASSES; pass++) {
            for (Snapshot moment : moments) {
                Agents agents = AgentBlockCodec.unpack(moment.getAgentsList(), world.columns());
                boardAccess.open(moment.getBoard());
                long before = threads.getCurrentThreadCpuTime();
                long planned = IntStream.range(0, agents.size())
                        .filter(agent -> choice.chooseAnew(agents, agent))
                        .count();
                // The first passes warm the compiler up.
                nanos += pass < PASSES / 2 ? 0 : threads.getCurrentThreadCpuTime() - before;
                plans += pass < PASSES / 2 ? 0 : planned;
            }
        }
        AtlasSpec atlas = world.spec().getFacilities().getAtlas();
        return List.of(new BenchmarkResultRow(
                String.format(
                        Locale.ROOT,
                        "A plan on the station (%d cells, %d groups, %d zones)",
                        atlas.getGroupOfTriangleCount(),
                        atlas.getZoneOfGroupCount(),
                        atlas.getKindOfZoneCount()),
                String.format(
                        Locale.ROOT,
                        "%.1f µs, the mean of %,d; their knowledge takes %d bytes",
                        nanos / 1e3 / plans,
                        plans,
                        travel.bytesOfMind())));
    }
}
