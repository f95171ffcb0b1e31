package org.throng.coordinator.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.throng.coordinator.balance.NodeScheduler.Demand;
import org.throng.coordinator.balance.NodeScheduler.Node;

class NodeSchedulerTest {
    private static final long MEGABYTE = 1 << 20;
    private static final List<Node> NODES =
            List.of(new Node("a", 2, 1040 * MEGABYTE), new Node("b", 1, 1040 * MEGABYTE));

    private static Demand run(String id, int people, int megabytes, boolean paused, String... nodes) {
        return new Demand(
                id, people, new MemoryNeed(megabytes * MEGABYTE, 0), paused, id.startsWith("study"), List.of(nodes));
    }

    /** For each run, its workers as in "a2 b1". */
    private static List<String> share(Demand... queue) {
        Map<String, NodeScheduler.Offer> offers = NodeScheduler.share(List.of(queue), NODES);
        return Stream.of(queue)
                .map(run -> offers.get(run.runId()).workers().stream()
                        .map(worker -> worker.name() + worker.threads())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    @Test
    void aRunAloneGetsEveryNodeUnlessItIsOfAStudy() {
        assertThat(share(run("x", 100, 1, false))).containsExactly("a2 b1");
        assertThat(share(run("study", 100, 1, false))).containsExactly("a1");
    }

    @Test
    void smallRunsTakeAThreadEachAndTheRestWait() {
        assertThat(share(
                        run("w", 100, 1, false, "a", "b"),
                        run("x", 100, 1, false),
                        run("y", 100, 1, false),
                        run("z", 100, 1, false)))
                .containsExactly("a1", "b1", "a1", "");
        assertThat(share(run("x", 100, 1, false, "b"), run("y", 100, 1, false, "a"), run("z", 100, 1, false)))
                .containsExactly("b1", "a1", "a1");
    }

    @Test
    void aLargeRunHasTheNodesToItselfAndIsNotOvertaken() {
        assertThat(share(run("x", 100, 1, false), run("large", 100_000, 90, false), run("y", 100, 1, false)))
                .containsExactly("a2 b1", "", "");
        assertThat(share(run("large", 100_000, 90, false), run("y", 100, 1, false)))
                .containsExactly("a2 b1", "");
    }

    @Test
    void aPausedRunHoldsUpNoOtherAndGivesUpItsMemoryIfNeedBe() {
        assertThat(share(run("x", 100_000, 90, true, "a", "b"), run("y", 100_000, 90, false)))
                .containsExactly("a2 b1", "a2 b1");
        assertThat(share(run("x", 100_000, 1400, true, "a", "b"), run("y", 100_000, 1400, false)))
                .containsExactly("", "");
        assertThat(share(run("x", 100_000, 1400, true), run("y", 100_000, 1400, false)))
                .containsExactly("", "a2 b1");
    }

    @Test
    void aRunThatCannotFitIsToldWhatItNeeds() {
        assertThat(NodeScheduler.share(List.of(run("x", 100_000, 3000, false)), NODES)
                        .get("x")
                        .shortage())
                .contains("about 2,244 MB", "each of the 2 nodes", "1,040 MB");
    }
}
