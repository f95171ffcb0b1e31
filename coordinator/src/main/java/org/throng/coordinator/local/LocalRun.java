package org.throng.coordinator.local;

import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.throng.coordinator.balance.WorkerNode;
import org.throng.coordinator.journal.AsyncLogWriter;
import org.throng.coordinator.journal.RunStartingPoint;
import org.throng.coordinator.lockstep.ControlCommand;
import org.throng.coordinator.lockstep.Lockstep;
import org.throng.coordinator.lockstep.LogAvailability;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.activity.sources.InitialPlacement;
import org.throng.engine.world.World;
import org.throng.node.host.NodeEnvironment;
import org.throng.node.host.RegionHost;
import org.throng.node.region.LogPartStore;
import org.throng.proto.ClusterMessage;
import org.throng.proto.RunSetup;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.recording.kafka.FullestBrokerDisk;
import org.throng.recording.kafka.KafkaHealthMonitor;

/** A run in this process: the cluster's state machines, with a queue for a network. It loads nothing of Akka. */
public final class LocalRun {
    private static final String NODE = "local";
    private static final String COORDINATOR = "coordinator";
    private static final long POLL_NANOS = 5_000_000;
    private static final long REPORT_NANOS = 100_000_000;

    private final RunSettings settings;
    private final World world;
    private final RunStartingPoint start;
    private final @Nullable RunWriter log;
    private final boolean resumed;
    private final Queue<Runnable> outcomes = new ArrayDeque<>();

    /** Tick 0, if the caller had it. It is let go of once the regions have it. */
    private @Nullable Snapshot placed;

    private boolean diskWasFull;
    private volatile boolean cancelled;

    private LocalRun(
            RunSettings settings, World world, RunStartingPoint start, @Nullable RunWriter log, boolean resumed) {
        this.settings = settings;
        this.world = world;
        this.start = start;
        this.log = log;
        this.resumed = resumed;
    }

    /** From tick 0, into a new log if one is given. The caller closes the log. */
    public static LocalRun of(RunSettings settings, World world, Snapshot start, @Nullable RunWriter log) {
        LocalRun run = new LocalRun(settings, world, RunStartingPoint.FRESH, log, false);
        run.placed = start;
        return run;
    }

    /** From the last checkpoint of a log that has just been taken over. The caller closes the log. */
    public static LocalRun resuming(RunSettings settings, World world, RunWriter log) {
        return new LocalRun(settings, world, RunStartingPoint.rewinding(log), log, true);
    }

    /** Asks the run to end at its next frame, with a checkpoint. Safe for any thread. */
    public void cancel() {
        cancelled = true;
    }

    /**
     * Runs to the end on the calling thread, and on further ones as the count allows.
     *
     * @param watcher is shown the status ten times a second, on the calling thread
     */
    public RunSummary run(ThreadCountPolicy threads, Consumer<RunStatus> watcher) {
        ExecutorService logThread = Executors.newSingleThreadExecutor(DaemonThreads.named("throng-log-writer"));
        try (RegionThreads regions = new RegionThreads(threads.most());
                KafkaHealthMonitor kafka = watchKafka()) {
            Queue<ClusterMessage> toNode = new ArrayDeque<>();
            Queue<ClusterMessage> toCoordinator = new ArrayDeque<>();
            RegionHost host =
                    new RegionHost(NODE, (to, message) -> toCoordinator.add(message), regions, environment(regions));
            AsyncLogWriter logWriter = log == null ? AsyncLogWriter.none() : new AsyncLogWriter(log, logThread);
            Lockstep lockstep = new Lockstep(
                    settings, world, start, logWriter, (to, message) -> toNode.add(message), System::nanoTime);
            if (resumed) {
                lockstep.tell(ControlCommand.submit(Map.of()));
                lockstep.noteRecovery("The run was resumed");
            }
            long polledNanos = System.nanoTime();
            lockstep.offer(List.of(new WorkerNode(NODE, threads.begin(lockstep.people(), polledNanos))));
            long reportedNanos = polledNanos;
            boolean cancelling = false;
            while (lockstep.result().isEmpty()) {
                if (!toNode.isEmpty()) {
                    host.receive(COORDINATOR, toNode.remove());
                } else if (!toCoordinator.isEmpty()) {
                    lockstep.receive(NODE, toCoordinator.remove());
                } else if (!outcomes.isEmpty()) {
                    outcomes.remove().run();
                } else {
                    regions.work(host::receive);
                }
                long now = System.nanoTime();
                if (now - polledNanos > POLL_NANOS) {
                    polledNanos = now;
                    if (cancelled && !cancelling && !lockstep.isEnding()) {
                        cancelling = true;
                        lockstep.tell(ControlCommand.CANCEL);
                    }
                    host.poll();
                    lockstep.poll();
                }
                if (now - reportedNanos > REPORT_NANOS) {
                    reportedNanos = now;
                    if (kafka != null) {
                        heed(kafka, lockstep);
                    }
                    RunStatus status = lockstep.status();
                    lockstep.offer(List.of(new WorkerNode(NODE, threads.follow(status.performance(), now))));
                    watcher.accept(status);
                }
            }
            return lockstep.result().orElseThrow();
        } finally {
            logThread.shutdownNow();
        }
    }

    private @Nullable KafkaHealthMonitor watchKafka() {
        if (log == null || !(log.address() instanceof RunAddress.InKafka topic)) {
            return null;
        }
        KafkaHealthMonitor health = KafkaHealthMonitor.ofBrokersAndDisks(topic.cluster());
        health.watch(topic.runId());
        return health;
    }

    private void heed(KafkaHealthMonitor kafka, Lockstep lockstep) {
        Optional<FullestBrokerDisk> full = kafka.disk().filter(disk -> disk.isFull(lockstep.comingLogBytes()));
        if (full.isPresent() && !diskWasFull) {
            LoggerFactory.getLogger(LocalRun.class)
                    .warn(
                            "{}. The run is paused until there is room.",
                            full.get().words());
        }
        diskWasFull = full.isPresent();
        lockstep.heed(diskWasFull ? LogAvailability.FULL : LogAvailability.FINE);
        if (log != null && log.address() instanceof RunAddress.InKafka topic) {
            kafka.deletionOf(topic.runId()).ifPresent(lockstep::abandon);
        }
    }

    private NodeEnvironment environment(RegionThreads regions) {
        LogPartStore parts =
                log == null ? LogPartStore.NOWHERE : LogPartStore.into(log.address(), log.parts(), () -> {});
        return new NodeEnvironment() {
            @Override
            public World world(WorldSpec spec) {
                return world;
            }

            @Override
            public Snapshot place(World same) {
                Snapshot first = placed != null ? placed : InitialPlacement.start(world);
                placed = null;
                return first;
            }

            @Override
            public LogPartStore parts(String run, RunSetup setup) {
                return parts;
            }

            @Override
            public void inBackground(Supplier<Runnable> job) {
                // There is nothing else to do meanwhile.
                outcomes.add(job.get());
            }

            @Override
            public long nanos() {
                return System.nanoTime();
            }

            @Override
            public long cpuNanos() {
                // One thread has nothing to balance, and need not pay for the management classes and a system call.
                return regions.sharesWork()
                        ? ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime()
                        : System.nanoTime();
            }
        };
    }
}
