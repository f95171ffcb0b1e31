package org.throng.coordinator.lockstep;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.coordinator.fake.FakeCluster;
import org.throng.coordinator.fake.RandomScenario;
import org.throng.coordinator.fake.Reference;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.scenario.Scenario;

/** Random floors, crowds, cuts and faults on the fake network all give the reference run. A seed replays a failure. */
class ExactnessTest {
    private static final int QUICK_SCHEDULES = 100;
    private static final int ALL_SCHEDULES = Integer.getInteger("schedules", 10_000);

    static IntStream seeds() {
        return IntStream.range(0, 15);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anyCutOnABadNetworkGivesTheReferenceRun(int seed) {
        Random random = randomOf(seed);
        Scenario scenario = RandomScenario.of(random, 200, 15);
        RunAddress log;
        int regions = 1 + random.nextInt(40);
        RunSummary summary;
        // More than eight nodes relay their reports.
        try (FakeCluster cluster = new FakeCluster(scenario, 1 + seed % 10, regions, 0.1, random)) {
            log = cluster.log();
            summary = cluster.finish();
            assertThat(cluster.droppedPackets()).isPositive();
        }
        assertThat(summary.regions()).isGreaterThanOrEqualTo(regions);
        assertThat(summary.nodes()).isEqualTo(1 + seed % 10);
        assertThat(summary.recoveries()).isZero();
        Reference.assertSameRun(scenario, summary, log);
    }

    @Test
    void faultSchedulesGiveTheReferenceRun() {
        runSchedules(QUICK_SCHEDULES);
    }

    @Test
    @Tag("long")
    void tenThousandFaultSchedulesGiveTheReferenceRun() {
        runSchedules(ALL_SCHEDULES);
    }

    /** How a schedule went: the ticks to which the run went back, and the failures that it was resumed from. */
    private record Outcome(List<Integer> returns, int failures) {}

    private static void runSchedules(int count) {
        List<Outcome> outcomes = IntStream.range(0, count)
                .parallel()
                .mapToObj(seed -> {
                    try {
                        return runSchedule(seed);
                    } catch (AssertionError | RuntimeException e) {
                        throw new AssertionError("schedule " + seed + " fails", e);
                    }
                })
                .toList();
        List<Integer> returns =
                outcomes.stream().flatMap(outcome -> outcome.returns().stream()).toList();
        long fromCheckpoints = returns.stream().filter(tick -> tick > 0).count();
        System.out.println(count + " schedules: " + returns.size() + " recoveries, " + fromCheckpoints
                + " past tick 0; "
                + outcomes.stream().filter(outcome -> outcome.failures() > 0).count()
                + " failed with a cause, and were resumed");
        assertThat(returns).hasSizeGreaterThan(count);
        assertThat(fromCheckpoints).isGreaterThan(count / 4);
    }

    private static Outcome runSchedule(int seed) {
        Random random = randomOf(1000 + seed);
        Scenario scenario = RandomScenario.of(random, 50, 25);
        // Without loss ticks are quick, and so strides are long.
        double loss = random.nextInt(3) * 0.04;
        try (FakeCluster cluster =
                new FakeCluster(scenario, 1 + random.nextInt(4), 1 + random.nextInt(12), loss, random)) {
            List<Runnable> faults = List.of(
                    cluster::killNode,
                    cluster::killNode,
                    cluster::freezeNode,
                    cluster::cutNodeOff,
                    cluster::addNode,
                    cluster::retireNode,
                    cluster::replaceCoordinator,
                    cluster::cutPower,
                    cluster::cutPower,
                    cluster::failOneOperation,
                    random.nextBoolean() ? cluster::wedgeNode : cluster::exhaustNode,
                    () -> cluster.nearlyFillDisk(random.nextInt(20)),
                    () -> cluster.fillDisk(random.nextInt(20)),
                    () -> cluster.takeLogAway(random.nextInt(20)));
            int lastTick = scenario.world().clock().lastTick();
            for (int tick : random.ints(1 + random.nextInt(4), 0, lastTick + 40)
                    .sorted()
                    .toArray()) {
                cluster.runToTick(Math.min(tick, lastTick));
                // Faults come in bursts, so that they also strike during recoveries and new cuts.
                for (int burst = 1 + random.nextInt(2); burst > 0 && !cluster.isOver(); burst--) {
                    faults.get(random.nextInt(faults.size())).run();
                    cluster.runFor(Math.pow(random.nextDouble(), 3) * 4);
                }
            }
            int failures = 0;
            RunSummary summary = cluster.finish();
            // A power cut in a run's last moment takes its end, and the next coordinator runs that again.
            for (; summary.status() == RunState.FAILED || !hasEnd(cluster.log()); summary = cluster.finish()) {
                if (summary.status() == RunState.FAILED) {
                    assertThat(summary.error()).containsAnyOf("out of memory", "disk is full", "was lost", "No answer");
                    failures++;
                }
                cluster.resume();
                cluster.runFor(25);
            }
            Reference.assertSameRun(scenario, summary, cluster.log());
            return new Outcome(
                    cluster.status().log().recoveries().stream()
                            .map(RunStatus.Recovery::tick)
                            .toList(),
                    failures);
        }
    }

    private static boolean hasEnd(RunAddress address) {
        try (RunReader log = RunReader.open(address)) {
            return log.end().isPresent();
        }
    }

    /** The first numbers of generators with neighbouring seeds are alike. */
    private static Random randomOf(int seed) {
        return new Random(seed * 0x9E3779B97F4A7C15L);
    }
}
