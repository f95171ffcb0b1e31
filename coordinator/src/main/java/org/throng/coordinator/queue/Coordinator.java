package org.throng.coordinator.queue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.throng.coordinator.lockstep.LogAvailability;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.member.MemberContext;
import org.throng.node.member.MemberLogic;
import org.throng.node.member.MembershipView;
import org.throng.node.sharding.ShardedRegions;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Farewell;
import org.throng.proto.Welcome;
import org.throng.proto.WorldSpec;
import org.throng.recording.kafka.KafkaHealthMonitor;

/**
 * A coordinator for one membership of the cluster. It keeps the queue of runs and shares the nodes among them. It does nothing
 * but watch until it is the oldest coordinator.
 */
public final class Coordinator implements MemberLogic {
    final MemberContext memberContext;
    final KafkaRunStore store;
    final UnfinishedRunFinder runFinder;
    final RunQueue queue;

    /** Through which any region can be asked. */
    final ShardedRegions regions;

    private final String version;
    private final ClusterEventLog eventLog;
    private final KafkaHealthMonitor kafka;
    private final NodeRegistry nodeRegistry;
    private final StorageProblems storage;

    private boolean leading;
    private volatile boolean closed;
    private volatile long polledNanos = System.nanoTime();
    private volatile CoordinatorSnapshot overview;

    public Coordinator(MemberContext memberContext, KafkaRunStore store, String version, ClusterEventLog eventLog) {
        this.memberContext = memberContext;
        this.store = store;
        this.version = version;
        this.eventLog = eventLog;
        kafka = KafkaHealthMonitor.ofBrokersAndDisks(store.kafka());
        nodeRegistry = new NodeRegistry(memberContext.name(), version, eventLog, kafka);
        storage = new StorageProblems(store.kafka(), kafka, memberContext.name(), eventLog);
        runFinder = new UnfinishedRunFinder(store, new AdopterListener(), eventLog);
        queue = new RunQueue(eventLog, runFinder, kafka);
        regions = new ShardedRegions(memberContext, (region, reply) -> {});
        overview = CoordinatorSnapshot.outside(store, version);
    }

    /** Safe for any thread. It is at most a tenth of a second old. */
    public CoordinatorSnapshot overview() {
        return overview;
    }

    /** For how long its actor has done nothing. Safe for any thread. */
    public Duration standstill() {
        return Duration.ofNanos(System.nanoTime() - polledNanos);
    }

    @Override
    public void receive(String from, ClusterMessage message) {
        if (!message.hasVitals()) {
            queue.live(message.getRun())
                    .ifPresent(run -> queue.drive(run, lockstep -> lockstep.receive(from, message)));
            return;
        }
        nodeRegistry.hear(from, message.getVitals());
        shareNodes();
        if (leading && nodeRegistry.welcome(from)) {
            memberContext
                    .sender()
                    .send(
                            from,
                            ClusterMessage.newBuilder()
                                    .setWelcome(Welcome.newBuilder()
                                            .setKafka(store.kafka().servers()))
                                    .build());
        }
        if (leading
                && message.getVitals().getLeaving()
                && queue.live().stream().noneMatch(run -> run.lockstep.dependsOn(from))) {
            memberContext
                    .sender()
                    .send(
                            from,
                            ClusterMessage.newBuilder()
                                    .setFarewell(Farewell.getDefaultInstance())
                                    .build());
        }
    }

    @Override
    public void see(MembershipView membershipView) {
        List<String> gone = nodeRegistry.see(membershipView);
        if (membershipView.isLeading() && !leading) {
            leading = true;
            runFinder.start();
        }
        shareNodes();
        gone.forEach(node -> queue.live().forEach(run -> queue.drive(run, lockstep -> lockstep.lose(node))));
        publish();
    }

    private void shareNodes() {
        LogAvailability log = storage.disk(queue.comingLogBytes())
                        .filter(ClusterStatus.Disk::full)
                        .isPresent()
                ? LogAvailability.FULL
                : isKafkaAway() ? LogAvailability.AWAY : LogAvailability.FINE;
        queue.live().forEach(run -> run.lockstep.heed(log));
        runFinder.setHasNodes(!nodeRegistry.nodes().isEmpty());
        queue.share(nodeRegistry.nodes());
    }

    private boolean isKafkaAway() {
        return kafka.problem().isPresent() || nodeRegistry.someoneWaitsForKafka();
    }

    @Override
    public void poll() {
        polledNanos = System.nanoTime();
        if (queue.poll()) {
            shareNodes();
            publish();
        }
    }

    /** Safe for any thread. Completes when the run is listed. */
    CompletableFuture<RunLockstepAndLogWriter> enqueue(KafkaRunStore.Claim claim) {
        if (closed) {
            RunLockstepAndLogWriter.close(claim.writer());
        }
        return CompletableFuture.supplyAsync(
                () -> {
                    RunLockstepAndLogWriter run = new RunLockstepAndLogWriter(claim, memberContext.sender());
                    queue.add(run);
                    shareNodes();
                    publish();
                    return run;
                },
                memberContext.actor());
    }

    void publish() {
        List<RunStatus> runs = queue.statuses();
        Map<String, WorldSpec> worlds = new HashMap<>();
        queue.live().forEach(run -> worlds.put(run.id, run.world));
        boolean writersWait = nodeRegistry.someoneWaitsForKafka()
                || queue.live().stream().anyMatch(run -> run.logWriter.backlog().carrierAway());
        long backlogBytes = queue.live().stream()
                .mapToLong(run -> run.logWriter.backlog().bytes())
                .sum();
        ClusterStatus cluster = new ClusterStatus(
                store.clusterName(),
                version,
                leading,
                store.kafka().servers(),
                runFinder.hasHeardKafka() && kafka.problem().isEmpty() && !writersWait,
                storage.disk(queue.comingLogBytes()).orElse(null),
                nodeRegistry.members(backlogBytes),
                problems(writersWait),
                eventLog.newestFirst());
        overview = new CoordinatorSnapshot(cluster, runs, Map.copyOf(worlds));
    }

    private List<String> problems(boolean writersWait) {
        List<String> problems = new ArrayList<>(nodeRegistry.problems());
        problems.addAll(storage.problems(writersWait, queue.comingLogBytes(), nodeRegistry.membershipView()));
        problems.addAll(runFinder.problems());
        boolean isExplained =
                writersWait || !nodeRegistry.membershipView().peers().stream().allMatch(MembershipView.Peer::reachable);
        for (RunLockstepAndLogWriter run : queue.live()) {
            run.shortage()
                    .ifPresent(shortage ->
                            problems.add("Run " + run.id + " is waiting for larger nodes. " + shortage + "."));
            if (run.isHeldUp() && !isExplained) {
                problems.add("Run " + run.id + " has been waiting for " + String.join(", ", run.lockstep.awaited())
                        + " for more than 5 s.");
            }
        }
        return List.copyOf(problems);
    }

    @Override
    public void close() {
        closed = true;
        overview = CoordinatorSnapshot.outside(store, version);
        runFinder.stop();
        kafka.close();
        queue.live().forEach(RunLockstepAndLogWriter::close);
    }

    private final class AdopterListener implements UnfinishedRunFinder.Listener {
        @Override
        public void found(List<RunStatus> runs) {
            memberContext.actor().execute(() -> runs.forEach(queue::remember));
        }

        @Override
        public void adopted(KafkaRunStore.Claim claim) {
            BlockingCoordinatorCalls.await(enqueue(claim));
        }

        @Override
        public void forgotten(String runId) {
            eventLog.warn("Run " + runId + " is no longer this cluster's: it was resumed elsewhere.");
            memberContext.actor().execute(() -> queue.forget(runId));
        }

        @Override
        public void listed(Set<String> runIds, long nanos) {
            memberContext.actor().execute(() -> queue.keepOnly(runIds, nanos));
        }

        @Override
        public void sawRival() {
            memberContext.giveWay().run();
        }
    }
}
