package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.rig.TestCluster;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.status.RunPerformance;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;

/** Four node processes follow a crowd of 50,000 into one corner. */
@Tag("long")
class DrainingCrowdTest {
    private static final double MOST_IMBALANCE = 1.3;
    /** Until then the nodes' compilers decide what a region costs. */
    private static final double WARM_UP_SECONDS = 5;
    /** On a shared machine a reading covers a few ticks, and one garbage collection can outweigh them. */
    private static final double SECONDS_AVERAGED = 5;

    @Test
    void theBusiestNodeStaysNearTheMean(@TempDir Path folder) throws IOException {
        Path scenario = Files.writeString(folder.resolve("drain.yaml"), """
                version: 1
                name: drain
                duration: 70
                levels: [{name: ground, walkable: "POLYGON ((0 0, 220 0, 220 220, 0 220, 0 0))"}]
                areas: {field: {box: [0, 0, 220, 220]}, corner: {box: [0, 0, 40, 40]}}
                populations: [{name: crowd, count: 50000, from: field, journey: [{exit: corner}]}]
                """);
        Map<Integer, DoubleSummaryStatistics> imbalances = new TreeMap<>();
        try (TestCluster cluster = new TestCluster(folder, 1)) {
            cluster.startBroker();
            cluster.startCoordinator(0);
            cluster.processes.javaOptions.clear();
            cluster.ensureNodes(4);
            RunStatus run = cluster.api.submit(
                    RunSubmission.pack(scenario, List.of(), 1, false).submission());
            RunPerformance seen = RunPerformance.NONE;
            for (; !run.status().isOver(); run = cluster.api.run(run.id())) {
                if (!run.performance().equals(seen) && run.simulatedSeconds() > WARM_UP_SECONDS) {
                    seen = run.performance();
                    imbalances
                            .computeIfAbsent(
                                    (int) (run.simulatedSeconds() / SECONDS_AVERAGED),
                                    stretch -> new DoubleSummaryStatistics())
                            .accept(seen.imbalance());
                    System.out.printf(
                            "%5.1f s: %d people, %d regions, cut %d, busiest %.2f by time and %.2f by heads%n",
                            run.simulatedSeconds(),
                            run.present(),
                            seen.regions().size(),
                            seen.cuts(),
                            seen.imbalance(),
                            byHeads(seen));
                }
                InterruptHandler.sleep(Duration.ofMillis(400));
            }
            assertThat(run.status()).isEqualTo(RunState.FINISHED);
            assertThat(run.summary().nodes()).isEqualTo(4);
            assertThat(run.performance().cuts()).isGreaterThan(2);
        }
        List<Double> means = imbalances.values().stream()
                .map(DoubleSummaryStatistics::getAverage)
                .toList();
        System.out.println("The busiest node, stretch by stretch: " + means);
        assertThat(means).hasSizeGreaterThan(10).allMatch(imbalance -> imbalance <= MOST_IMBALANCE);
    }

    private static double byHeads(RunPerformance now) {
        return now.regions().stream()
                        .collect(Collectors.groupingBy(
                                RunPerformance.Region::node, Collectors.summingInt(RunPerformance.Region::agents)))
                        .values()
                        .stream()
                        .mapToInt(Integer::intValue)
                        .max()
                        .orElse(0)
                * 4.0
                / now.regions().stream().mapToInt(RunPerformance.Region::agents).sum();
    }
}
