package org.throng.coordinator.balance;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.partition.CrowdHistograms;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.proto.Histogram;
import org.throng.proto.RegionDone;
import org.throng.scenario.Scenario;

class LoadBalancerTest {
    private static final List<WorkerNode> FOUR =
            List.of(new WorkerNode("a", 1), new WorkerNode("b", 1), new WorkerNode("c", 1), new WorkerNode("d", 1));
    private static final Scenario IN_A_CORNER = crowdIn("[0, 0, 70, 50]", 5000);

    private long nanos;

    private static Scenario crowdIn(String box, int count) {
        return Scenario.parse("""
                version: 1
                name: field
                duration: 10
                levels: [{name: ground, walkable: "POLYGON ((0 0, 300 0, 300 300, 0 300, 0 0))"}]
                areas: {start: {box: [0, 0, 1, 1]}, end: {box: [298, 298, 300, 300]}}
                populations: [{name: crowd, count: 1, from: start, journey: [{exit: end}]}]
                """, "areas.start.box=" + box, "populations.crowd.count=" + count);
    }

    private static Histogram histogramOf(Scenario scenario) {
        return CrowdHistograms.of(scenario.world(), scenario.start().getAgentsList());
    }

    /** What each leaf costs, if each agent costs what the function gives for its x. */
    private static double[] costs(Scenario scenario, RegionAssignment plan, ToDoubleFunction<Float> costAtX) {
        FrameAgents poses = FrameAgents.of(scenario.world(), scenario.start().getAgentsList());
        return plan.partition().leaves().stream()
                .mapToDouble(leaf -> IntStream.range(0, poses.count())
                        .filter(k -> leaf.contains(poses.x()[k], poses.y()[k]))
                        .mapToDouble(k -> costAtX.applyAsDouble(poses.x()[k]))
                        .sum())
                .toArray();
    }

    private static double imbalance(RegionAssignment plan, double[] costs) {
        return plan.makespan(costs) / (Arrays.stream(costs).sum() / plan.threads());
    }

    private void measureWindow(LoadBalancer balancer, RegionAssignment plan, double[] costs) {
        List<QuadtreeLeaf> leaves = plan.partition().leaves();
        for (int tick = 0; tick < 20; tick++) {
            for (int k = 0; k < costs.length; k++) {
                balancer.measure(RegionDone.newBuilder()
                        .setLeaf(leaves.get(k).code())
                        .setComputeNanos((long) (1000 * costs[k]))
                        .build());
            }
        }
        nanos += 1_000_000_000;
        balancer.endStride(20, nanos);
    }

    @Test
    void aCrowdInOneCornerIsSharedEvenlyInStretches() {
        RegionAssignment plan = new LoadBalancer(IN_A_CORNER.world(), 1)
                .plan(IN_A_CORNER.start().getBoard(), histogramOf(IN_A_CORNER), FOUR);
        assertThat(imbalance(plan, costs(IN_A_CORNER, plan, x -> 1))).isLessThan(1.1);
        assertThat(plan.owners()).isSorted().contains("a", "b", "c", "d").hasSizeLessThan(50);
    }

    @Test
    void aNodeGetsWorkForEachOfItsThreads() {
        RegionAssignment plan = new LoadBalancer(IN_A_CORNER.world(), 1)
                .plan(
                        IN_A_CORNER.start().getBoard(),
                        histogramOf(IN_A_CORNER),
                        List.of(new WorkerNode("small", 1), new WorkerNode("large", 5)));
        assertThat(imbalance(plan, costs(IN_A_CORNER, plan, x -> 1))).isLessThan(1.15);
    }

    @Test
    void aSchoolThatSeesFarIsCutIntoFewerRegionsThanOneThatDoesNot() {
        assertThat(regionsOfSchool(1)).isGreaterThan(4);
        assertThat(regionsOfSchool(40)).isLessThanOrEqualTo(4);
    }

    private static int regionsOfSchool(int sightMetres) {
        Scenario school = Scenario.parse("""
                levels: [{walkable: "POLYGON ((0 0, 120 0, 120 90, 0 90, 0 0))"}]
                areas: {shoal: {box: [40, 30, 80, 60]}}
                flocks: [{name: fish, count: 20000, from: shoal, sight: %d, height: [0, 20], steering: {align: 1}}]
                """.formatted(sightMetres));
        return new LoadBalancer(school.world(), 1)
                .plan(school.start().getBoard(), histogramOf(school), List.of(new WorkerNode("a", 2)))
                .owners()
                .size();
    }

    @Test
    void itFollowsMeasuredCostAndThenComesToRest() {
        ToDoubleFunction<Float> dearInTheWest = x -> x < -130 ? 4 : 1;
        LoadBalancer balancer = new LoadBalancer(IN_A_CORNER.world(), 1);
        RegionAssignment plan = balancer.plan(IN_A_CORNER.start().getBoard(), histogramOf(IN_A_CORNER), FOUR);
        assertThat(imbalance(plan, costs(IN_A_CORNER, plan, dearInTheWest))).isGreaterThan(1.3);
        balancer.watch(plan, nanos, 0);
        int lastCut = -1;
        for (int window = 0; window < 60; window++) {
            measureWindow(balancer, plan, costs(IN_A_CORNER, plan, dearInTheWest));
            RegionAssignment next = balancer.isUneven()
                    ? balancer.improve(IN_A_CORNER.start().getBoard(), histogramOf(IN_A_CORNER))
                            .orElse(null)
                    : null;
            if (next != null) {
                plan = next;
                lastCut = window;
                balancer.watch(plan, nanos, 0);
            }
        }
        assertThat(lastCut).isBetween(1, 10);
        assertThat(imbalance(plan, costs(IN_A_CORNER, plan, dearInTheWest))).isLessThan(1.15);
    }

    @Test
    void oneUnevenWindowMovesNothing() {
        LoadBalancer balancer = new LoadBalancer(IN_A_CORNER.world(), 1);
        RegionAssignment plan = balancer.plan(IN_A_CORNER.start().getBoard(), histogramOf(IN_A_CORNER), FOUR);
        balancer.watch(plan, nanos, 0);
        for (int window = 0; window < 10; window++) {
            double hiccup = window % 2 == 0 ? 5 : 1;
            measureWindow(balancer, plan, costs(IN_A_CORNER, plan, x -> x < -130 ? hiccup : 1));
            assertThat(balancer.isUneven()).isFalse();
        }
    }

    @Test
    void leavesMergeWhenTheCrowdHasGone() {
        LoadBalancer balancer = new LoadBalancer(IN_A_CORNER.world(), 1);
        RegionAssignment plan = balancer.plan(IN_A_CORNER.start().getBoard(), histogramOf(IN_A_CORNER), FOUR);
        assertThat(plan.owners()).hasSizeGreaterThan(10);
        balancer.watch(plan, nanos, 0);
        Scenario few = crowdIn("[0, 0, 10, 10]", 20);
        while (!balancer.isUneven()) {
            measureWindow(balancer, plan, costs(few, plan, x -> 1));
        }
        assertThat(balancer.improve(few.start().getBoard(), histogramOf(few))
                        .orElseThrow()
                        .owners())
                .containsExactly("a", "b", "c", "d");
    }
}
