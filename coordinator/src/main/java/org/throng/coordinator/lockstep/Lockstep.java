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
import org.throng.coordinator.balance.Plan;
import org.throng.coordinator.balance.Worker;
import org.throng.coordinator.journal.Commits;
import org.throng.coordinator.journal.Journal;
import org.throng.coordinator.journal.Start;
import org.throng.coordinator.status.Gauges;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.Summary;
import org.throng.engine.region.OrderCheck;
import org.throng.engine.world.World;
import org.throng.node.post.Post;
import org.throng.proto.AgentBlock;
import org.throng.proto.Board;
import org.throng.proto.Checkpoint;
import org.throng.proto.Gather;
import org.throng.proto.Letter;
import org.throng.proto.OperatorCommand;
import org.throng.proto.Snapshot;

/**
 * The coordinator's side of one run, as a state machine for one thread. It holds the barrier, and at the barrier it
 * takes checkpoints, cuts anew, pauses and ends. The clock decides when those happen and never what the agents do.
 */
public final class Lockstep {
    /** So many recoveries with no new checkpoint between them mean that the run itself is what kills the nodes. */
    private static final int MOST_FRUITLESS_RECOVERIES = 10;

    private enum Phase {
        /** The agents are in {@code held}, and there is no node to give them to. */
        UNPLACED,
        OPENING,
        AT_BARRIER,
        STEPPING,
        GATHERING,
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
    private final CheckpointTimer checkpointTimer = new CheckpointTimer();
    private final List<AgentBlock> gathered = new ArrayList<>();

    private Phase phase = Phase.UNPLACED;
    private Board board = Board.getDefaultInstance();
    /** Everybody at the board's tick, if the coordinator has them. */
    private @Nullable Snapshot held;

    private List<Worker> offered = List.of();
    private List<Worker> plannedFor = List.of();
    private CompletableFuture<Start> rewound = new CompletableFuture<>();
    private CompletableFuture<Boolean> closed = new CompletableFuture<>();
    private @Nullable Summary summary;
    private String recoveryCause = "";
    private int fruitlessRecoveries;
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
        goBackTo(start);
    }

    /** The nodes that it should run on from the next barrier. */
    public void offer(List<Worker> workers) {
        offered = List.copyOf(workers);
        proceed();
    }

    /** A node has gone without handing over. Offer the remaining ones first. */
    public void lose(String node) {
        if (!dependsOn(node)) {
            return;
        }
        recoveryCause = "Node " + node + " was lost at tick " + board.getTick();
        if (++fruitlessRecoveries > MOST_FRUITLESS_RECOVERIES) {
            fail(recoveryCause + ", and " + MOST_FRUITLESS_RECOVERIES
                    + " recoveries in a row have not reached a new checkpoint. The nodes may have too little memory.");
            return;
        }
        controls.hurryTo(board.getTick());
        crew.disband();
        commits.restartAt(commits.checkpointTick());
        rewound = journal.rewind(world);
        phase = Phase.REWINDING;
    }

    /** Whether the node holds agents or owes parts. */
    public boolean dependsOn(String node) {
        return crew.nodes().contains(node) || commits.awaits(node);
    }

    /**
     * Stamps the command with the tick that the run is at or stepping to, or with the later one that it names. Completes
     * when it is in the log.
     *
     * @throws BadInputException if it is an order that makes no sense, or comes too late
     */
    public CompletableFuture<OperatorCommand> obey(Command command) {
        int now = phase == Phase.STEPPING ? ticker.strideEnd() : board.getTick();
        OperatorCommand stamped =
                controls.stamp(command, OrderCheck.isOrder(command.kind()) ? command.tickOfOrder(world, now) : now);
        return journal.write(stamped).thenApply(stored -> stamped);
    }

    /** The same, for callers who need no confirmation. */
    @SuppressWarnings("FutureReturnValueIgnored") // A write that fails ends the run.
    public void tell(Command command) {
        obey(command);
    }

    /** Counts a recovery that has brought the run to its present tick. */
    public void noteRecovery(String cause) {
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
        if (letter.hasFailed() && crew.isOfEpoch(letter)) {
            fail(letter.getFailed().getCause());
        } else if (letter.hasStored() && crew.isOfEpoch(letter)) {
            int before = commits.checkpoints();
            commits.receive(from, letter.getStored());
            fruitlessRecoveries = commits.checkpoints() > before ? 0 : fruitlessRecoveries;
        } else if (crew.isOfTerm(letter) && crew.heardFrom(from)) {
            if (letter.hasDone()) {
                ticker.add(letter.getDone());
            }
            gathered.addAll(letter.getGathered().getAgentsList());
            if (crew.allHaveAnswered()) {
                endRound();
            }
        }
        proceed();
    }

    /** Call on a timer. It notices what the log has done, and keeps the pace. */
    public void poll() {
        if (phase != Phase.OVER && journal.failure().isPresent()) {
            summary = summarize(RunState.FAILED, journal.failure().get().getMessage());
            stop(Phase.OVER);
        } else if (phase == Phase.REWINDING && rewound.isDone() && !rewound.isCompletedExceptionally()) {
            goBackTo(rewound.join());
            noteRecovery(recoveryCause);
        } else if (phase == Phase.CLOSING && closed.isDone() && !closed.isCompletedExceptionally()) {
            phase = Phase.OVER;
        }
        proceed();
        if (phase != Phase.REWINDING) {
            crew.release(this::dependsOn);
        }
    }

    private void goBackTo(Start start) {
        held = start.snapshot();
        board = held.getBoard();
        crew.beginEpoch(start.epoch());
        commits.restartAt(board.getTick());
        checkpointTimer.restart(board.getTick(), nanos.getAsLong());
        ticker.reset();
        gathered.clear();
        if (settings.frames() && board.getTick() == 0) {
            journal.writeFirstFrame(world, held);
        }
        cutStartNanos = nanos.getAsLong();
        phase = Phase.UNPLACED;
    }

    /** Moves on as far as it can without an answer. */
    private void proceed() {
        if (phase == Phase.UNPLACED) {
            if (!offered.isEmpty() && !board.getFinished()) {
                cutStartNanos = nanos.getAsLong();
                place(balancer.plan(Objects.requireNonNull(held), offered));
            } else if (board.getFinished() || controls.isCancelled()) {
                phase = Phase.FLUSHING;
            }
        } else if (phase == Phase.AT_BARRIER) {
            leaveBarrier();
        }
        if (phase == Phase.FLUSHING && commits.isEmpty()) {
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
        // Regions that have not stepped yet have not taken in their agents.
        if (journal.isKept() && atFrame && !board.getFinished() && held == null) {
            if (checkpointTimer.isDue(tick, world.clock().ticksPerFrame(), now, cancelled)) {
                commits.expectCheckpoint(board, crew.nodes());
                crew.tell(Letter.newBuilder().setCheckpoint(Checkpoint.getDefaultInstance()));
                checkpointTimer.restart(tick, now);
            }
        }
        boolean needsAgents = ends ? board.getStuck() > 0 : !offered.equals(plannedFor) || balancer.isUneven();
        if (needsAgents && held == null) {
            cutStartNanos = now;
            phase = Phase.GATHERING;
            crew.ask(Letter.newBuilder().setGather(Gather.getDefaultInstance()));
        } else if (ends) {
            phase = Phase.FLUSHING;
        } else if (!offered.equals(plannedFor)) {
            crew.disband();
            phase = Phase.UNPLACED;
            proceed();
        } else if (balancer.isUneven()) {
            balancer.improve(Objects.requireNonNull(held)).ifPresentOrElse(this::place, this::leaveBarrier);
        } else if (!commits.isFull() && controls.admitsStep(tick, now)) {
            held = null;
            phase = Phase.STEPPING;
            ticker.begin(controls.withOrders(board), controls.latestStrideEnd(tick), now);
        } else if (!commits.isFull()) {
            gauges.rest();
            // A run that stands still takes no checkpoints, and is not to blame for what happens meanwhile.
            fruitlessRecoveries = controls.holdsAt(tick) ? 0 : fruitlessRecoveries;
        }
    }

    private void place(Plan plan) {
        plannedFor = offered;
        crew.assign(plan, Objects.requireNonNull(held));
        gauges.watch(plan);
        phase = Phase.OPENING;
    }

    private void endRound() {
        long now = nanos.getAsLong();
        switch (phase) {
            case OPENING ->
                // A first cut includes building the world, which no later one repeats.
                balancer.watch(Objects.requireNonNull(crew.plan()), now, gauges.hasTicked() ? now - cutStartNanos : 0);
            case GATHERING -> {
                held = Snapshot.newBuilder()
                        .setBoard(board)
                        .addAllAgents(gathered)
                        .build();
                gathered.clear();
            }
            default -> board = ticker.end(now);
        }
        phase = Phase.AT_BARRIER;
    }

    private void fail(String cause) {
        close(summarize(RunState.FAILED, cause));
    }

    private void close(Summary result) {
        summary = result;
        closed = journal.isKept() ? journal.finish(result.toRunEnd()) : CompletableFuture.completedFuture(true);
        stop(Phase.CLOSING);
    }

    private void stop(Phase last) {
        phase = last;
        held = null;
        crew.disband();
        commits.restartAt(commits.checkpointTick());
    }

    private Summary summarize(RunState state, @Nullable String error) {
        Snapshot last =
                held != null ? held : Snapshot.newBuilder().setBoard(board).build();
        return Summary.of(
                settings.runId(),
                state,
                error,
                world,
                last,
                gauges,
                controls.recoveries().size());
    }

    /** Whether the result is settled, so that it takes no more commands. */
    public boolean isEnding() {
        return phase == Phase.CLOSING || phase == Phase.OVER;
    }

    /** Present once the run is over and, unless the log has failed, its end is stored. */
    public Optional<Summary> result() {
        return phase == Phase.OVER ? Optional.ofNullable(summary) : Optional.empty();
    }

    /** The nodes whose answer the barrier waits for. */
    public List<String> awaited() {
        return crew.awaited();
    }

    public RunStatus status() {
        RunStatus.Log log = new RunStatus.Log(
                journal.backlog().bytes(), commits.checkpoints(), commits.checkpointTick(), controls.recoveries());
        return RunStatus.of(settings.runId(), state(), world, board, controls.pace(), gauges.read(), log, result());
    }

    private RunState state() {
        return switch (phase) {
            case OVER -> Objects.requireNonNull(summary).status();
            case REWINDING -> RunState.RECOVERING;
            case UNPLACED -> crew.plan() == null ? RunState.QUEUED : RunState.WAITING;
            default -> {
                if (journal.backlog().carrierAway() || (commits.isFull() && gauges.isStalled())) {
                    yield RunState.WAITING;
                }
                yield controls.holdsAt(board.getTick()) ? RunState.PAUSED : RunState.RUNNING;
            }
        };
    }
}
