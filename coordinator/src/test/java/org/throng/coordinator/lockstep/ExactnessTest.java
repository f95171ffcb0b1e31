package org.throng.coordinator.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.coordinator.fake.FakeCluster;
import org.throng.coordinator.fake.RandomScenario;
import org.throng.coordinator.fake.Reference;
import org.throng.coordinator.status.Summary;
import org.throng.scenario.Scenario;

/** Random floors, crowds, cuts and faults on the fake network all give the reference run. A seed replays a failure. */
class ExactnessTest {
    private static final int QUICK_SCHEDULES = 40;
    private static final int ALL_SCHEDULES = 1000;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyCutOnABadNetworkGivesTheReferenceRun(int seed) {
        Random random = randomOf(seed);
        Scenario scenario = RandomScenario.of(random, 200, 15);
        Path file = folder.resolve("run.throng");
        int regions = 1 + random.nextInt(40);
        Summary summary;
        // More than eight nodes take no strides.
        try (FakeCluster cluster = new FakeCluster(scenario, 1 + seed % 10, regions, 0.1, random, file)) {
            summary = cluster.finish();
            assertThat(cluster.droppedPackets()).isPositive();
        }
        assertThat(summary.regions()).isGreaterThanOrEqualTo(regions);
        assertThat(summary.nodes()).isEqualTo(1 + seed % 10);
        assertThat(summary.recoveries()).isZero();
        Reference.assertSameRun(scenario, summary, file);
    }

    @Test
    void faultSchedulesGiveTheReferenceRun() throws IOException {
        runSchedules(QUICK_SCHEDULES);
    }

    @Test
    @Tag("long")
    void aThousandFaultSchedulesGiveTheReferenceRun() throws IOException {
        runSchedules(ALL_SCHEDULES);
    }

    private void runSchedules(int count) throws IOException {
        int recoveries = 0;
        int fromCheckpoints = 0;
        for (int seed = 0; seed < count; seed++) {
            Path file = folder.resolve(seed + ".throng");
            try {
                List<Integer> returns = runSchedule(seed, file);
                recoveries += returns.size();
                fromCheckpoints +=
                        (int) returns.stream().filter(tick -> tick > 0).count();
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError("schedule " + seed + " fails", e);
            }
            Files.delete(file);
        }
        System.out.println(count + " schedules: " + recoveries + " recoveries, " + fromCheckpoints + " past tick 0");
        assertThat(recoveries).isGreaterThan(count);
        assertThat(fromCheckpoints).isGreaterThan(count / 4);
    }

    /** Returns the ticks to which the run went back. */
    private static List<Integer> runSchedule(int seed, Path file) {
        Random random = randomOf(1000 + seed);
        Scenario scenario = RandomScenario.of(random, 50, 25);
        // Without loss ticks are quick, and so strides are long.
        double loss = random.nextInt(3) * 0.04;
        try (FakeCluster cluster =
                new FakeCluster(scenario, 1 + random.nextInt(4), 1 + random.nextInt(12), loss, random, file)) {
            List<Runnable> faults = List.of(
                    cluster::killNode,
                    cluster::killNode,
                    cluster::freezeNode,
                    cluster::cutNodeOff,
                    cluster::addNode,
                    cluster::retireNode,
                    cluster::replaceCoordinator,
                    () -> cluster.takeLogAway(random.nextInt(20)));
            int lastTick = scenario.world().clock().lastTick();
            for (int tick : random.ints(1 + random.nextInt(4), 0, lastTick + 40)
                    .sorted()
                    .toArray()) {
                cluster.runToTick(Math.min(tick, lastTick));
                // Faults come in bursts, so that they also strike during recoveries and new cuts.
                for (int burst = 1 + random.nextInt(2);
                        burst > 0 && cluster.status().summary() == null;
                        burst--) {
                    faults.get(random.nextInt(faults.size())).run();
                    cluster.runFor(Math.pow(random.nextDouble(), 3) * 4);
                }
            }
            Reference.assertSameRun(scenario, cluster.finish(), file);
            return cluster.status().log().recoveries().stream()
                    .map(recovery -> recovery.tick())
                    .toList();
        }
    }

    /** The first numbers of generators with neighbouring seeds are alike. */
    private static Random randomOf(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }
}
