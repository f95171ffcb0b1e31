package org.throng.coordinator.lockstep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.balance.Balancer;
import org.throng.coordinator.balance.MemoryNeed;
import org.throng.coordinator.balance.Plan;
import org.throng.coordinator.balance.Scheduler;
import org.throng.coordinator.balance.Worker;
import org.throng.coordinator.journal.Commits;
import org.throng.coordinator.journal.Journal;
import org.throng.coordinator.journal.Start;
import org.throng.coordinator.status.Gauges;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.Summary;
import org.throng.engine.activity.sources.Placement;
import org.throng.engine.board.Boards;
import org.throng.engine.crowd.AgentBlocks;
import org.throng.engine.region.OrderCheck;
import org.throng.engine.world.World;
import org.throng.node.post.Post;
import org.throng.node.region.RegionId;
import org.throng.node.region.Surveys;
import org.throng.proto.Board;
import org.throng.proto.Checkpoint;
import org.throng.proto.Failed;
import org.throng.proto.HandOver;
import org.throng.proto.Histogram;
import org.throng.proto.Letter;
import org.throng.proto.OperatorCommand;
import org.throng.proto.StuckAgent;
import org.throng.proto.Survey;
import org.throng.proto.Surveyed;
import org.throng.recording.StoredCheckpoint;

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
    private final Journal journal;
    private final LongSupplier nanos;
    private final Crew crew;
    private final Commits commits;
    private final Controls controls;
    private final Balancer balancer;
    private final Gauges gauges;
    private final Ticker ticker;
    private final Deadlines deadlines;
    private final CheckpointTimer checkpointTimer = new CheckpointTimer();
    private final List<Surveyed> surveys = new ArrayList<>();

    private Phase phase = Phase.UNPLACED;
    private Start start = Start.FRESH;
    private Board board = Board.getDefaultInstance();

    /** Where everybody is at the board's tick, if the nodes have been asked. */
    private @Nullable Surveyed crowd;

    private List<Worker> offered = List.of();
    private List<Worker> plannedFor = List.of();
    private LogCondition log = LogCondition.FINE;
    private CompletableFuture<Start> rewound = new CompletableFuture<>();
    private CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private @Nullable Summary summary;

    /** Null if the run goes back only because it has withdrawn. */
    private @Nullable String recoveryCause;

    private int fruitlessRecoveries;
    private int withdrawnAtTick;
    private boolean cancelling;
    private long cutStartNanos;

    /** It begins when it is offered a worker. */
    public Lockstep(RunSettings settings, World world, Start start, Journal journal, Post post, LongSupplier nanos) {
        this.settings = settings;
        this.world = world;
        this.journal = journal;
        this.nanos = nanos;
        crew = new Crew(settings, world, post);
        commits = new Commits(journal);
        controls = new Controls(world.clock().tickSeconds(), start.commands());
        balancer = new Balancer(world, settings.leastRegions());
        gauges = new Gauges(world, nanos);
        ticker = new Ticker(settings, world, crew, commits, balancer, gauges);
        deadlines = new Deadlines(nanos.getAsLong());
        goBackTo(start);
    }

    /** The nodes that it should run on from the next barrier. */
    public void offer(List<Worker> workers) {
        offered = List.copyOf(workers);
        proceed();
    }

    public void heed(LogCondition condition) {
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
        crew.disband();
        commits.restartAt(commits.checkpointTick());
        rewound = journal.rewind();
        phase = Phase.REWINDING;
    }

    /** Whether the node holds agents or owes parts. */
    public boolean dependsOn(String node) {
        return crew.everybody().contains(node) || commits.awaits(node);
    }

    /**
     * Stamps the command with the tick that the run is at or stepping to, or with the later one that it names. Completes
     * when it is in the log.
     *
     * @throws BadInputException if it is an order that makes no sense, or comes too late
     */
    public CompletableFuture<OperatorCommand> obey(Command command) {
        int now = phase == Phase.STEPPING ? ticker.strideEnd() : Math.max(board.getTick(), withdrawnAtTick);
        OperatorCommand stamped =
                controls.stamp(command, OrderCheck.isOrder(command.kind()) ? command.tickOfOrder(world, now) : now);
        return journal.write(stamped).thenApply(stored -> stamped);
    }

    /** The same, for callers who need no confirmation. */
    @SuppressWarnings("FutureReturnValueIgnored") // A write that fails ends the run.
    public void tell(Command command) {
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
        tell(new Command(Command.RECOVERY, Map.of("cause", cause)));
    }

    /** An earlier coordinator had reached this tick. */
    public void hurryTo(int tick) {
        controls.hurryTo(tick);
    }

    public void receive(String from, Letter letter) {
        if (isEnding() || phase == Phase.REWINDING || !letter.getRun().equals(settings.runId())) {
            return;
        }
        if (letter.hasFailed() && crew.isOfEpoch(letter) && dependsOn(from)) {
            onFailed(from, letter.getFailed());
        } else if (letter.hasStored() && crew.isOfEpoch(letter)) {
            deadlines.heardFromNode();
            int before = commits.checkpoints();
            commits.receive(from, letter.getStored());
            fruitlessRecoveries = commits.checkpoints() > before ? 0 : fruitlessRecoveries;
        } else if (crew.isOfTerm(letter) && crew.heardFrom(from)) {
            deadlines.heardFromNode();
            if (letter.hasDone()) {
                ticker.add(letter.getDone());
            } else if (letter.hasSurveyed()) {
                surveys.add(letter.getSurveyed());
            }
            if (crew.allHaveAnswered()) {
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
        if (phase != Phase.OVER && journal.failure().isPresent()) {
            abandon(String.valueOf(journal.failure().get().getMessage()));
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
            crew.release(this::dependsOn);
        }
    }

    private void keepDeadlines() {
        boolean logIsAway = log == LogCondition.AWAY || journal.backlog().carrierAway();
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

    private void goBackTo(Start from) {
        start = from;
        // The real board of tick 0 comes from the nodes, which place the crowd.
        board = from.checkpoint().map(StoredCheckpoint::board).orElseGet(() -> Boards.first(world, 0, 0));
        crew.beginEpoch(from.epoch(), nanos.getAsLong());
        commits.restartAt(board.getTick());
        checkpointTimer.restart(board.getTick(), nanos.getAsLong());
        ticker.reset();
        surveys.clear();
        crowd = null;
        phase = Phase.UNPLACED;
    }

    /** Moves on as far as it can without an answer. */
    private void proceed() {
        if (phase == Phase.UNPLACED
                && controls.isCancelled()
                && (offered.isEmpty() || log == LogCondition.FULL || controls.cancelsAt(board.getTick()))) {
            phase = Phase.FLUSHING;
        } else if (phase == Phase.UNPLACED && !offered.isEmpty() && log != LogCondition.FULL) {
            cutStartNanos = nanos.getAsLong();
            checkpointTimer.restart(board.getTick(), cutStartNanos);
            plannedFor = offered;
            crew.load(offered, start);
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
        if (journal.isKept()
                && atFrame
                && !board.getFinished()
                && checkpointTimer.isDue(tick, world.clock().ticksPerFrame(), now, cancelled || withdraws)) {
            commits.expectCheckpoint(board, crew.nodes());
            crew.tell(Letter.newBuilder().setCheckpoint(Checkpoint.getDefaultInstance()));
            checkpointTimer.restart(tick, now);
        }
        boolean changesNodes = !offered.isEmpty() && !offered.equals(plannedFor);
        if (crowd == null && (ends ? board.getStuck() > 0 : changesNodes || balancer.isUneven())) {
            cutStartNanos = now;
            phase = Phase.SURVEYING;
            crew.ask(Letter.newBuilder().setSurvey(Survey.getDefaultInstance()));
        } else if (ends || withdraws) {
            phase = ends ? Phase.FLUSHING : Phase.WITHDRAWING;
        } else if (changesNodes) {
            plannedFor = offered;
            cut(balancer.plan(board, histogram(), offered), false);
        } else if (balancer.isUneven()) {
            balancer.improve(board, histogram()).ifPresentOrElse(plan -> cut(plan, false), this::leaveBarrier);
        } else if (!commits.isFull()
                && (log != LogCondition.FULL || controls.isCancelled() || offered.isEmpty())
                && controls.admitsStep(tick, now)) {
            crowd = null;
            phase = Phase.STEPPING;
            ticker.begin(
                    controls.withOrders(board), offered.isEmpty() ? tick + 1 : controls.latestStrideEnd(tick), now);
        } else if (!commits.isFull()) {
            gauges.rest();
            // A run that stands still takes no checkpoints, and is not to blame for what happens meanwhile.
            fruitlessRecoveries = controls.holdsAt(tick) ? 0 : fruitlessRecoveries;
        }
    }

    private Histogram histogram() {
        return Objects.requireNonNull(crowd).getHistogram();
    }

    private void cut(Plan plan, boolean writesFrame) {
        crew.assign(plan, board.getTick(), writesFrame);
        if (writesFrame) {
            commits.expectFrame(0, crew.nodes());
            commits.describeFrame(board, List.of(), crew.layout());
        }
        gauges.watch(plan);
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
                crowd = placed ? surveys.get(0) : Surveys.join(surveys);
                cut(balancer.plan(board, histogram(), plannedFor), placed && settings.frames());
            }
            case DEALING -> {
                crew.ask(Letter.newBuilder().setHandOver(HandOver.getDefaultInstance()));
                phase = Phase.OPENING;
            }
            case OPENING -> {
                crew.endHandOver();
                // A first cut includes building the world, which no later one repeats.
                balancer.watch(Objects.requireNonNull(crew.plan()), now, gauges.hasTicked() ? now - cutStartNanos : 0);
            }
            case SURVEYING -> crowd = Surveys.join(surveys);
            default -> board = ticker.end(now);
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

    private void close(Summary result) {
        summary = result;
        RunSettings.Cluster cluster = settings.cluster();
        closed = journal.isKept()
                ? journal.finish(result.toRunEnd(cluster == null ? "" : cluster.name()))
                : CompletableFuture.completedFuture(true);
        stop(Phase.CLOSING);
    }

    private void stop(Phase last) {
        phase = last;
        crew.disband();
        commits.restartAt(commits.checkpointTick());
    }

    private Summary summarize(RunState state, @Nullable String error) {
        List<StuckAgent> stuck = crowd == null ? List.of() : crowd.getStuckList();
        return Summary.of(
                settings.runId(),
                state,
                error,
                world,
                board,
                stuck,
                gauges,
                controls.recoveries().size());
    }

    /** Whether the result is settled, so that it takes no more commands. */
    public boolean isEnding() {
        return phase == Phase.CLOSING || phase == Phase.OVER;
    }

    /** Present once the run is over. Its end is stored, unless the log has failed or a cancel would not wait for it. */
    public Optional<Summary> result() {
        return phase == Phase.OVER ? Optional.ofNullable(summary) : Optional.empty();
    }

    /** The nodes whose answer the barrier waits for, or else whose parts the log does. */
    public List<String> awaited() {
        return crew.allHaveAnswered() ? commits.awaited() : crew.awaited();
    }

    /** Empty while the run has no region at that leaf. */
    public Optional<RegionId> regionAt(long leaf) {
        return crew.regionAt(leaf);
    }

    /** What it needs of the cluster's nodes. */
    public Scheduler.Demand demand(boolean inStudy) {
        boolean places = start.checkpoint().isEmpty()
                && (phase == Phase.UNPLACED || phase == Phase.LOADING || phase == Phase.DEALING);
        return new Scheduler.Demand(
                settings.runId(),
                world.headCount(),
                MemoryNeed.of(world, people(), places),
                isEnding() || isPaused(),
                inStudy,
                crew.nodes());
    }

    /** About what it may still write once it is told to stop: the frames under way, and a checkpoint. */
    public long comingLogBytes() {
        return crew.nodes().isEmpty()
                ? 0
                : (long) people() * (AgentBlocks.bytesPerAgent(world.columns()) + 5 * Long.BYTES);
    }

    /** On the floor, now or once they are placed. */
    public int people() {
        return board.getTick() == 0
                ? Placement.headCount(world)
                : board.getSpawned() - board.getArrived() - board.getCaught();
    }

    private boolean isPaused() {
        return controls.holdsAt(Math.max(board.getTick(), withdrawnAtTick));
    }

    public RunStatus status() {
        RunStatus.Log seen = new RunStatus.Log(
                journal.backlog().bytes(), commits.checkpoints(), commits.checkpointTick(), controls.recoveries());
        return RunStatus.of(settings.runId(), state(), world, board, controls.pace(), gauges.read(), seen, result());
    }

    private RunState state() {
        return switch (phase) {
            case OVER -> Objects.requireNonNull(summary).status();
            case REWINDING -> recoveryCause == null ? RunState.WAITING : RunState.RECOVERING;
            case UNPLACED -> isPaused() ? RunState.PAUSED : crew.plan() == null ? RunState.QUEUED : RunState.WAITING;
            default -> {
                if (journal.backlog().carrierAway() || (commits.isFull() && gauges.isStalled())) {
                    yield RunState.WAITING;
                }
                yield controls.holdsAt(board.getTick()) || log == LogCondition.FULL
                        ? RunState.PAUSED
                        : RunState.RUNNING;
            }
        };
    }
}
