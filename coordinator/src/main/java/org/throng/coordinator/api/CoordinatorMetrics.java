package org.throng.coordinator.api;

import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.throng.coordinator.queue.ClusterEventLog;
import org.throng.coordinator.queue.CoordinatorSnapshot;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunPerformance;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.web.ProcessMetrics;

/** A coordinator's metrics. Those named {@code run_} are of the first run that is going, and 0 while there is none. */
final class CoordinatorMetrics {
    private final ProcessMetrics meters = new ProcessMetrics("coordinator");
    private final Supplier<CoordinatorSnapshot> overview;

    private CoordinatorMetrics(Supplier<CoordinatorSnapshot> overview) {
        this.overview = overview;
    }

    static ProcessMetrics of(Supplier<CoordinatorSnapshot> overview, ClusterEventLog eventLog) {
        CoordinatorMetrics all = new CoordinatorMetrics(overview);
        all.addCluster(eventLog);
        all.addRun();
        return all.meters;
    }

    private ClusterStatus cluster() {
        return overview.get().cluster();
    }

    private void addCluster(ClusterEventLog eventLog) {
        meters.flag(
                "coordinator.leading",
                "1 on the coordinator that leads",
                () -> cluster().leading());
        meters.gauge(
                "cluster.nodes", "Nodes that can take work", () -> cluster().readyNodes());
        meters.gauge(
                "cluster.unreachable.members", "Members that do not answer", () -> (double) cluster().members().stream()
                        .filter(member -> !member.reachable())
                        .count());
        for (RunState state : RunState.values()) {
            meters.gauge(
                    "runs",
                    "Listed runs, by status",
                    () -> (double) overview.get().runs().stream()
                            .filter(run -> run.status() == state)
                            .count(),
                    "status",
                    state.word());
        }
        meters.logBacklog(
                () -> ofRun(run -> (double) run.log().backlogBytes()),
                () -> cluster().leading() && !cluster().kafkaAnswers());
        meters.gauge(
                "kafka.disk.free.bytes",
                "Free on the broker with the least room; NaN if Kafka does not say",
                () -> ofDisk(disk -> (double) disk.freeBytes(), Double.NaN));
        meters.gauge(
                "kafka.disk.low",
                "1 while a broker's disk is running out",
                () -> ofDisk(disk -> disk.low() ? 1 : 0, 0));
        meters.gauge(
                "kafka.disk.full",
                "1 while runs are paused for lack of disk",
                () -> ofDisk(disk -> disk.full() ? 1 : 0, 0));
        meters.counter("nodes.lost", "Nodes that went without a hand-over", eventLog.nodesLost::doubleValue);
        meters.counter("recoveries", "Returns to a checkpoint", eventLog.recoveries::doubleValue);
        meters.counter("checkpoints", "Checkpoints committed", eventLog.checkpoints::doubleValue);
        meters.counter("failed.runs", "Runs that ended in a failure", eventLog.failedRuns::doubleValue);
    }

    private void addRun() {
        meters.gauge("run.tick", "The tick reached", () -> ofRun(RunStatus::tick));
        meters.gauge("run.agents", "People on the floor", () -> ofRun(RunStatus::present));
        add("ticks.per.second", "Ticks a second", RunPerformance::ticksPerSecond);
        add("agent.steps.per.second", "Agent-steps a second", RunPerformance::agentStepsPerSecond);
        add("real.time.factor", "Simulated seconds a second", RunPerformance::realTimeFactor);
        add("ghosts", "Ghosts sent in a tick", RunPerformance::ghosts);
        add("migrants", "Agents that change regions in a tick", RunPerformance::migrants);
        add("border.bytes", "Bytes of borders between nodes in a tick", RunPerformance::borderBytes);
        add("imbalance.ratio", "The busiest node's load over the mean", RunPerformance::imbalance);
        add("regions", "Leaves of the quadtree", now -> now.regions().size());
        add(
                "slowest.region.seconds",
                "The dearest region's time for a tick",
                now -> now.regions().stream()
                        .mapToDouble(region -> region.millis() / 1000)
                        .max()
                        .orElse(0));
        String help = "The time of a tick, by part";
        add("tick.seconds", help, now -> now.computeMillis() / 1000, "part", "compute");
        add("tick.seconds", help, now -> now.waitingMillis() / 1000, "part", "waiting");
        add("tick.seconds", help, now -> now.publishingMillis() / 1000, "part", "publishing");
    }

    private void add(String name, String help, ToDoubleFunction<RunPerformance> value, String... labels) {
        meters.gauge("run." + name, help, () -> ofRun(run -> value.applyAsDouble(run.performance())), labels);
    }

    private double ofRun(ToDoubleFunction<RunStatus> value) {
        return overview.get().current().map(value::applyAsDouble).orElse(0.0);
    }

    private double ofDisk(ToDoubleFunction<ClusterStatus.Disk> value, double unknown) {
        ClusterStatus.Disk disk = cluster().disk();
        return disk == null ? unknown : value.applyAsDouble(disk);
    }
}
