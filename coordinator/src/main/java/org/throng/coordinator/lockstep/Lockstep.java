package org.throng.coordinator.lockstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.LoadBalancer;
import org.throng.coordinator.balance.MemoryNeed;
import org.throng.coordinator.balance.NodeScheduler;
import org.throng.coordinator.balance.RegionAssignment;
import org.throng.coordinator.balance.WorkerNode;
import org.throng.coordinator.journal.AsyncLogWriter;
import org.throng.coordinator.journal.PendingCommits;
import org.throng.coordinator.journal.RunStartingPoint;
import org.throng.coordinator.status.PerformanceCounters;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.engine.activity.sources.InitialPlacement;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.region.OrderValidation;
import org.throng.engine.world.World;
import org.throng.node.messaging.MessageSender;
import org.throng.node.region.CrowdSummaries;
import org.throng.node.region.RegionId;
import org.throng.proto.Board;
import org.throng.proto.Checkpoint;
import org.throng.proto.ClusterMessage;
import org.throng.proto.CrowdSummary;
import org.throng.proto.Failed;
import org.throng.proto.HandOver;
import org.throng.proto.Histogram;
import org.throng.proto.OperatorCommand;
import org.throng.proto.StuckAgent;
import org.throng.proto.Survey;
import org.throng.recording.CheckpointManifest;

/**
 * The coordinator's side of one run, as a state machine for one thread. It holds the barrier, and at the barrier it
 * takes checkpoints, cuts anew, pauses and ends. The clock decides when those happen and never what the agents do. It
 * holds no agents: it knows the crowd only by the nodes' histograms.
 */
public final class Lockstep {
    /** So many recoveries with no new checkpoint between them mean that the run itself is what goes wrong. */
    private static final int MOST_FRUITLESS_RECOVERIES = 10;

    private enum Phase {
        /** The agents are in the log or not yet placed, and there is no node to fetch them. */
        UNPLACED,
        LOADING,
        DEALING,
        OPENING,
        AT_BARRIER,
        STEPPING,
        SURVEYING,
        /** It has to give up all its nodes, and waits for the checkpoint from which it will go on. */
        WITHDRAWING,
        REWINDING,
        /** The last tick is done, and parts are still on their way into the log. */
        FLUSHING,
        CLOSING,
        OVER
    }

    private final RunSettings settings;
    private final World world;
    private final AsyncLogWriter logWriter;
    private final LongSupplier nanos;
    private final RunNodes runNodes;
    private final PendingCommits commits;
    private final RunControlState controls;
    private final LoadBalancer balancer;
    private final PerformanceCounters counters;
    private final TickDriver tickDriver;
    private final RunDeadlines deadlines;
    private final CheckpointTimer checkpointTimer = new CheckpointTimer();
    private final List<CrowdSummary> surveys = new ArrayList<>();

    private Phase phase = Phase.UNPLACED;
    private RunStartingPoint start = RunStartingPoint.FRESH;
    private Board board = Board.getDefaultInstance();

    /** Where everybody is at the board's tick, if the nodes have been asked. */
    private @Nullable CrowdSummary crowd;

    private List<WorkerNode> offered = List.of();
    private List<WorkerNode> plannedFor = List.of();
    private LogAvailability log = LogAvailability.FINE;
    private CompletableFuture<RunStartingPoint> rewound = new CompletableFuture<>();
    private CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private @Nullable RunSummary summary;

    /** Null if the run goes back only because it has withdrawn. */
    private @Nullable String recoveryCause;

    private int fruitlessRecoveries;
    private int withdrawnAtTick;
    private boolean cancelling;
    private long cutStartNanos;

    /** It begins when it is offered a worker. */
    public Lockstep(
            RunSettings settings,
            World world,
            RunStartingPoint start,
            AsyncLogWriter logWriter,
            MessageSender sender,
            LongSupplier nanos) {
        this.settings = settings;
        this.world = world;
        this.logWriter = logWriter;
        this.nanos = nanos;
        runNodes = new RunNodes(settings, world, sender);
        commits = new PendingCommits(logWriter);
        controls = new RunControlState(world.clock().tickSeconds(), start.commands());
        balancer = new LoadBalancer(world, settings.leastRegions());
        counters = new PerformanceCounters(world, nanos);
        tickDriver = new TickDriver(settings, world, runNodes, commits, balancer, counters);
        deadlines = new RunDeadlines(nanos.getAsLong());
        goBackTo(start);
    }

    /** The nodes that it should run on from the next barrier. */
    public void offer(List<WorkerNode> workers) {
        offered = List.copyOf(workers);
        proceed();
    }

    public void heed(LogAvailability condition) {
        log = condition;
    }

    /** A node has gone without handing over. Offer the remaining ones first. */
    public void lose(String node) {
        if (dependsOn(node)) {
            recover("Node " + node + " was lost at tick " + board.getTick(), " The nodes may have too little memory.");
        }
    }

    private void recover(String cause, String hint) {
        if (++fruitlessRecoveries > MOST_FRUITLESS_RECOVERIES) {
            fail(cause + ", and " + MOST_FRUITLESS_RECOVERIES
                    + " recoveries in a row have not reached a new checkpoint." + hint);
        } else {
            rewind(cause);
        }
    }

    private void rewind(@Nullable String cause) {
        recoveryCause = cause;
        controls.hurryTo(board.getTick());
        runNodes.disband();
        commits.restartAt(commits.checkpointTick());
        rewound = logWriter.rewind();
        phase = Phase.REWINDING;
    }

    /** Whether the node holds agents or owes parts. */
    public boolean dependsOn(String node) {
        return runNodes.everybody().contains(node) || commits.awaits(node);
    }

    /**
     * Stamps the command with the tick that the run is at or stepping to, or with the later one that it names. Completes
     * when it is in the log.
     *
     * @throws BadInputException if it is an order that makes no sense, or comes too late
     */
    public CompletableFuture<OperatorCommand> obey(ControlCommand command) {
        int now = phase == Phase.STEPPING ? tickDriver.strideEnd() : Math.max(board.getTick(), withdrawnAtTick);
        OperatorCommand stamped = controls.stamp(
                command, OrderValidation.isOrder(command.kind()) ? command.tickOfOrder(world, now) : now);
        return logWriter.write(stamped).thenApply(stored -> stamped);
    }

    /** The same, for callers who need no confirmation. */
    @SuppressWarnings("FutureReturnValueIgnored") // A write that fails ends the run.
    public void tell(ControlCommand command) {
        obey(command);
    }

    /** A run whose result is settled takes no command, but stops waiting for the log. */
    public void cancelWhileEnding() {
        cancelling = true;
    }

    public boolean isCancelled() {
        return cancelling || controls.isCancelled();
    }

    /** Counts a recovery that has brought the run to its present tick. */
    public void noteRecovery(String cause) {
        withdrawnAtTick = 0;
        tell(new ControlCommand(ControlCommand.RECOVERY, Map.of("cause", cause)));
    }

    /** An earlier coordinator had reached this tick. */
    public void hurryTo(int tick) {
        controls.hurryTo(tick);
    }

    public void receive(String from, ClusterMessage message) {
        if (isEnding() || phase == Phase.REWINDING || !message.getRun().equals(settings.runId())) {
            return;
        }
        if (message.hasFailed() && runNodes.isOfEpoch(message) && dependsOn(from)) {
            onFailed(from, message.getFailed());
        } else if (message.hasStored() && runNodes.isOfEpoch(message)) {
            deadlines.heardFromNode();
            int before = commits.checkpoints();
            commits.receive(from, message.getStored());
            fruitlessRecoveries = commits.checkpoints() > before ? 0 : fruitlessRecoveries;
        } else if (runNodes.isOfTerm(message) && runNodes.heardFrom(from)) {
            deadlines.heardFromNode();
            if (message.hasDone()) {
                tickDriver.add(message.getDone());
            } else if (message.hasSurveyed()) {
                surveys.add(message.getSurveyed());
            }
            if (runNodes.allHaveAnswered()) {
                endRound();
            }
        }
        proceed();
    }

    private void onFailed(String node, Failed failed) {
        if (settings.isInOneProcess()) {
            fail(failed.getCause());
        } else if (failed.getOfLog()) {
            recover("Node " + node + " could not use the log: " + failed.getCause(), "");
        } else {
            fail(failed.getCause() + " (on node " + node + ")");
        }
    }

    /** Call on a timer. It notices what the log has done, and keeps the pace and the deadlines. */
    public void poll() {
        if (phase != Phase.OVER && logWriter.failure().isPresent()) {
            abandon(String.valueOf(logWriter.failure().get().getMessage()));
        } else if (phase == Phase.REWINDING && rewound.isDone() && !rewound.isCompletedExceptionally()) {
            goBackTo(rewound.join());
            Optional.ofNullable(recoveryCause).ifPresent(this::noteRecovery);
        } else if (phase == Phase.CLOSING && closed.isDone() && !closed.isCompletedExceptionally()) {
            phase = Phase.OVER;
        }
        if (!settings.isInOneProcess()) {
            keepDeadlines();
        }
        proceed();
        if (phase != Phase.REWINDING) {
            runNodes.release(this::dependsOn);
        }
    }

    private void keepDeadlines() {
        boolean logIsAway = log == LogAvailability.AWAY || logWriter.backlog().carrierAway();
        deadlines.look(
                nanos.getAsLong(),
                !awaited().isEmpty() && !logIsAway,
                isCancelled(),
                phase == Phase.CLOSING && isCancelled());
        if (phase == Phase.CLOSING && deadlines.isEndOverdue()) {
            phase = Phase.OVER;
        } else if (!isEnding() && deadlines.isCancelOverdue(people())) {
            close(summarize(RunState.CANCELLED, null));
        } else if (deadlines.areNodesOverdue(phase == Phase.LOADING || phase == Phase.DEALING, people())) {
            String cause = "No answer has come from " + String.join(", ", awaited()) + " for "
                    + deadlines.silentSeconds() + " s at tick " + board.getTick();
            deadlines.heardFromNode();
            recover(cause, "");
        }
    }

    private void goBackTo(RunStartingPoint from) {
        start = from;
        // The real board of tick 0 comes from the nodes, which place the crowd.
        board = from.checkpoint().map(CheckpointManifest::board).orElseGet(() -> BoardMerge.first(world, 0, 0));
        runNodes.beginEpoch(from.epoch(), nanos.getAsLong());
        commits.restartAt(board.getTick());
        checkpointTimer.restart(board.getTick(), nanos.getAsLong());
        tickDriver.reset();
        surveys.clear();
        crowd = null;
        phase = Phase.UNPLACED;
    }

    /** Moves on as far as it can without an answer. */
    private void proceed() {
        if (phase == Phase.UNPLACED
                && controls.isCancelled()
                && (offered.isEmpty() || log == LogAvailability.FULL || controls.cancelsAt(board.getTick()))) {
            phase = Phase.FLUSHING;
        } else if (phase == Phase.UNPLACED && !offered.isEmpty() && log != LogAvailability.FULL) {
            cutStartNanos = nanos.getAsLong();
            checkpointTimer.restart(board.getTick(), cutStartNanos);
            plannedFor = offered;
            runNodes.load(offered, start);
            phase = Phase.LOADING;
        } else if (phase == Phase.AT_BARRIER) {
            leaveBarrier();
        }
        if (phase == Phase.WITHDRAWING && commits.isEmpty()) {
            withdrawnAtTick = board.getTick();
            rewind(null);
        } else if (phase == Phase.FLUSHING && commits.isEmpty()) {
            close(summarize(board.getFinished() ? RunState.FINISHED : RunState.CANCELLED, null));
        }
    }

    private void leaveBarrier() {
        long now = nanos.getAsLong();
        int tick = board.getTick();
        // A checkpoint between two frames would lose the events since the first.
        boolean atFrame = world.clock().takesFrameAt(tick);
        boolean cancelled = atFrame && controls.cancelsAt(tick);
        boolean ends = board.getFinished() || cancelled;
        boolean withdraws = offered.isEmpty() && (atFrame || controls.holdsAt(tick));
        if (logWriter.isKept()
                && atFrame
                && !board.getFinished()
                && checkpointTimer.isDue(tick, world.clock().ticksPerFrame(), now, cancelled || withdraws)) {
            commits.expectCheckpoint(board, runNodes.nodes());
            runNodes.tell(ClusterMessage.newBuilder().setCheckpoint(Checkpoint.getDefaultInstance()));
            checkpointTimer.restart(tick, now);
        }
        boolean changesNodes = !offered.isEmpty() && !offered.equals(plannedFor);
        if (crowd == null && (ends ? board.getStuck() > 0 : changesNodes || balancer.isUneven())) {
            cutStartNanos = now;
            phase = Phase.SURVEYING;
            runNodes.ask(ClusterMessage.newBuilder().setSurvey(Survey.getDefaultInstance()));
        } else if (ends || withdraws) {
            phase = ends ? Phase.FLUSHING : Phase.WITHDRAWING;
        } else if (changesNodes) {
            plannedFor = offered;
            cut(balancer.plan(board, histogram(), offered), false);
        } else if (balancer.isUneven()) {
            balancer.improve(board, histogram()).ifPresentOrElse(plan -> cut(plan, false), this::leaveBarrier);
        } else if (!commits.isFull()
                && (log != LogAvailability.FULL || controls.isCancelled() || offered.isEmpty())
                && controls.admitsStep(tick, now)) {
            crowd = null;
            phase = Phase.STEPPING;
            tickDriver.begin(
                    controls.withOrders(board), offered.isEmpty() ? tick + 1 : controls.latestStrideEnd(tick), now);
        } else if (!commits.isFull()) {
            counters.rest();
            // A run that stands still takes no checkpoints, and is not to blame for what happens meanwhile.
            fruitlessRecoveries = controls.holdsAt(tick) ? 0 : fruitlessRecoveries;
        }
    }

    private Histogram histogram() {
        return Objects.requireNonNull(crowd).getHistogram();
    }

    private void cut(RegionAssignment plan, boolean writesFrame) {
        runNodes.assign(plan, board.getTick(), writesFrame);
        if (writesFrame) {
            commits.expectFrame(0, runNodes.nodes());
            commits.describeFrame(board, List.of(), runNodes.layout());
        }
        counters.watch(plan);
        crowd = null;
        phase = Phase.DEALING;
    }

    private void endRound() {
        long now = nanos.getAsLong();
        Phase ended = phase;
        phase = Phase.AT_BARRIER;
        switch (ended) {
            case LOADING -> {
                boolean placed = start.checkpoint().isEmpty();
                board = placed ? surveys.get(0).getBoard() : board;
                crowd = placed ? surveys.get(0) : CrowdSummaries.join(surveys);
                cut(balancer.plan(board, histogram(), plannedFor), placed && settings.frames());
            }
            case DEALING -> {
                runNodes.ask(ClusterMessage.newBuilder().setHandOver(HandOver.getDefaultInstance()));
                phase = Phase.OPENING;
            }
            case OPENING -> {
                runNodes.endHandOver();
                // A first cut includes building the world, which no later one repeats.
                balancer.watch(
                        Objects.requireNonNull(runNodes.plan()), now, counters.hasTicked() ? now - cutStartNanos : 0);
            }
            case SURVEYING -> crowd = CrowdSummaries.join(surveys);
            default -> board = tickDriver.end(now);
        }
        surveys.clear();
    }

    /** Ends the run as failed, and logs that. */
    public void fail(String cause) {
        if (!isEnding()) {
            close(summarize(RunState.FAILED, cause));
        }
    }

    /** Ends the run as failed at once, because its log cannot be written. */
    public void abandon(String cause) {
        summary = summarize(RunState.FAILED, cause);
        stop(Phase.OVER);
    }

    private void close(RunSummary result) {
        summary = result;
        RunSettings.Cluster cluster = settings.cluster();
        closed = logWriter.isKept()
                ? logWriter.finish(result.toRunEnd(cluster == null ? "" : cluster.name()))
                : CompletableFuture.completedFuture(true);
        stop(Phase.CLOSING);
    }

    private void stop(Phase last) {
        phase = last;
        runNodes.disband();
        commits.restartAt(commits.checkpointTick());
    }

    private RunSummary summarize(RunState state, @Nullable String error) {
        List<StuckAgent> stuck = crowd == null ? List.of() : crowd.getStuckList();
        return RunSummary.of(
                settings.runId(),
                state,
                error,
                world,
                board,
                stuck,
                counters,
                controls.recoveries().size());
    }

    /** Whether the result is settled, so that it takes no more commands. */
    public boolean isEnding() {
        return phase == Phase.CLOSING || phase == Phase.OVER;
    }

    /** Present once the run is over. Its end is stored, unless the log has failed or a cancel would not wait for it. */
    public Optional<RunSummary> result() {
        return phase == Phase.OVER ? Optional.ofNullable(summary) : Optional.empty();
    }

    /** The nodes whose answer the barrier waits for, or else whose parts the log does. */
    public List<String> awaited() {
        return runNodes.allHaveAnswered() ? commits.awaited() : runNodes.awaited();
    }

    /** Empty while the run has no region at that leaf. */
    public Optional<RegionId> regionAt(long leaf) {
        return runNodes.regionAt(leaf);
    }

    /** What it needs of the cluster's nodes. */
    public NodeScheduler.Demand demand(boolean inStudy) {
        boolean places = start.checkpoint().isEmpty()
                && (phase == Phase.UNPLACED || phase == Phase.LOADING || phase == Phase.DEALING);
        return new NodeScheduler.Demand(
                settings.runId(),
                world.headCount(),
                MemoryNeed.of(world, people(), places),
                isEnding() || isPaused(),
                inStudy,
                runNodes.nodes());
    }

    /** About what it may still write once it is told to stop: the frames under way, and a checkpoint. */
    public long comingLogBytes() {
        return runNodes.nodes().isEmpty()
                ? 0
                : (long) people() * (AgentBlockCodec.bytesPerAgent(world.columns()) + 5 * Long.BYTES);
    }

    /** On the floor, now or once they are placed. */
    public int people() {
        return board.getTick() == 0
                ? InitialPlacement.headCount(world)
                : board.getSpawned() - board.getArrived() - board.getCaught();
    }

    private boolean isPaused() {
        return controls.holdsAt(Math.max(board.getTick(), withdrawnAtTick));
    }

    public RunStatus status() {
        RunStatus.Log seen = new RunStatus.Log(
                logWriter.backlog().bytes(), commits.checkpoints(), commits.checkpointTick(), controls.recoveries());
        return RunStatus.of(settings.runId(), state(), world, board, controls.pace(), counters.read(), seen, result());
    }

    private RunState state() {
        return switch (phase) {
            case OVER -> Objects.requireNonNull(summary).status();
            case REWINDING -> recoveryCause == null ? RunState.WAITING : RunState.RECOVERING;
            case UNPLACED ->
                isPaused() ? RunState.PAUSED : runNodes.plan() == null ? RunState.QUEUED : RunState.WAITING;
            default -> {
                if (logWriter.backlog().carrierAway() || (commits.isFull() && counters.isStalled())) {
                    yield RunState.WAITING;
                }
                yield controls.holdsAt(board.getTick()) || log == LogAvailability.FULL
                        ? RunState.PAUSED
                        : RunState.RUNNING;
            }
        };
    }
}
