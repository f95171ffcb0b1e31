package org.throng.node.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.region.partition.QuadtreeLeaf;
import org.throng.node.region.CrowdSummaries;
import org.throng.node.region.RegionExecutor;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.Assign;
import org.throng.proto.Board;
import org.throng.proto.ClusterMessage;
import org.throng.proto.DealRegion;
import org.throng.proto.Delivery;
import org.throng.proto.Done;
import org.throng.proto.OpenRegion;
import org.throng.proto.PartRef;
import org.throng.proto.Ready;
import org.throng.proto.RegionCommand;
import org.throng.proto.RegionDone;
import org.throng.proto.StepRegion;
import org.throng.proto.TickDone;

/**
 * A node's work in one term. It carries out the coordinator's messages one after another, each as rounds in which
 * every region gets one command, and answers for all its regions at once.
 */
final class RegionCommandRounds {
    /** Borders leave ahead of the reports only if the inner regions take longer than the further message does. */
    private static final long LEAST_OVERLAP_NANOS = 2_000_000;

    private final AssignmentTerm term;
    private final NodePartition nodePartition;
    private final RegionMachine.Setting setting;
    private final RegionExecutor regions;
    private final NodeEnvironment environment;
    private final UnreportedLogParts unreported;
    private final BorderAndReportExchange exchange;

    /** In the order in which they are started. */
    private final List<QuadtreeLeaf> leaves;

    private final Map<Long, Long> costNanos = new HashMap<>();
    private final Deque<Runnable> tasks = new ArrayDeque<>();
    private final Done.Builder stride = Done.newBuilder();

    private final Map<Long, RegionReplyToHost> replies = new HashMap<>();

    /** What to do with all regions' replies, in the order of their leaves; null between rounds. */
    private @Nullable Consumer<List<RegionReplyToHost>> round;

    private long roundStartNanos;
    private TickDone.Builder done = TickDone.newBuilder();
    private int outerAwaited;
    private int tick;

    /** The board with which the last step began, and the tick at which its stride ends. */
    private Board board = Board.getDefaultInstance();

    private int strideEnd;

    RegionCommandRounds(
            AssignmentTerm term,
            NodePartition nodePartition,
            RegionMachine.Setting setting,
            RegionExecutor regions,
            NodeEnvironment environment,
            UnreportedLogParts unreported) {
        this.term = term;
        this.nodePartition = nodePartition;
        this.setting = setting;
        this.regions = regions;
        this.environment = environment;
        this.unreported = unreported;
        exchange = new BorderAndReportExchange(term, nodePartition);
        leaves = new ArrayList<>(nodePartition.leaves);
    }

    void open(Assign assign, ReceivedBorders agents) {
        tick = assign.getTick();
        boolean writesFrame = assign.getWritesFrame();
        leaves.forEach(leaf -> regions.add(idOf(leaf), new RegionMachine(setting, leaf)));
        beginRound(
                leaf -> RegionCommand.newBuilder()
                        .setOpen(OpenRegion.newBuilder()
                                .setTick(tick)
                                .setWritesFrame(writesFrame)
                                .addAllAgents(agents.at(leaf.code()))),
                all -> {
                    if (writesFrame) {
                        unreported.await(term, tick, false, partsOf(all));
                    }
                    term.report(ClusterMessage.newBuilder().setReady(Ready.getDefaultInstance()));
                });
    }

    /** The last round: the regions give their agents up, sorted out among the leaves of the next cut. */
    void deal(List<Long> next, Consumer<List<Delivery>> then) {
        tasks.addLast(() -> beginRound(
                leaf -> RegionCommand.newBuilder()
                        .setDeal(DealRegion.newBuilder().addAllLeaves(next)),
                all -> then.accept(all.stream()
                        .flatMap(reply -> ((RegionReplyToHost.Dealt) reply).deliveries().stream())
                        .toList())));
        beginNextRound();
    }

    void close() {
        leaves.forEach(leaf -> regions.close(idOf(leaf)));
    }

    boolean has(RegionId region) {
        return region.term() == term.number();
    }

    void receive(ClusterMessage message) {
        switch (message.getKindCase()) {
            case BORDER_BATCH -> exchange.receive(message.getBorderBatch());
            case REPORTS -> exchange.receive(message.getReports());
            case ADVANCE ->
                tasks.addLast(() -> {
                    strideEnd = tick + message.getAdvance().getTicks();
                    beginStep(message.getAdvance().getBoard());
                });
            case CHECKPOINT ->
                tasks.addLast(() -> beginRound(
                        leaf -> RegionCommand.newBuilder().setCheckpoint(message.getCheckpoint()),
                        all -> unreported.await(term, tick, true, partsOf(all))));
            case SURVEY ->
                tasks.addLast(() -> beginRound(
                        leaf -> RegionCommand.newBuilder().setSurvey(message.getSurvey()),
                        all -> term.report(ClusterMessage.newBuilder()
                                .setSurveyed(CrowdSummaries.join(all.stream()
                                        .map(reply -> ((RegionReplyToHost.Counted) reply).crowd())
                                        .toList())))));
            default -> throw new IllegalArgumentException("a node cannot obey " + message.getKindCase());
        }
        beginNextRound();
    }

    void receive(long leaf, RegionReplyToHost reply) {
        replies.put(leaf, reply);
        if (reply instanceof RegionReplyToHost.Stepped stepped) {
            onStepped(leaf, stepped);
        }
        if (replies.size() == leaves.size()) {
            List<RegionReplyToHost> all = nodePartition.leaves.stream()
                    .map(each -> Objects.requireNonNull(replies.get(each.code())))
                    .toList();
            Consumer<List<RegionReplyToHost>> ended = Objects.requireNonNull(round);
            replies.clear();
            round = null;
            ended.accept(all);
            beginNextRound();
        }
    }

    private void beginNextRound() {
        if (round != null || !exchange.isComplete(tick)) {
            return;
        }
        if (tick < strideEnd) {
            Board next = BoardMerge.next(nodePartition.world, board, exchange.reportsAt(tick));
            if (next.getFinished()) {
                endStride();
            } else {
                beginStep(next);
            }
        } else if (!tasks.isEmpty()) {
            tasks.removeFirst().run();
        }
    }

    private void beginStep(Board from) {
        board = from;
        ReceivedBorders arrived = exchange.beginStep(tick);
        done = TickDone.newBuilder();
        boolean overlaps = leaves.stream()
                        .filter(leaf -> !nodePartition.isOuter(leaf.code()))
                        .mapToLong(this::costOf)
                        .sum()
                > LEAST_OVERLAP_NANOS;
        outerAwaited = overlaps ? nodePartition.outerCount() : -1;
        // Threads that start on the longest jobs finish closest together.
        leaves.sort(Comparator.comparing((QuadtreeLeaf leaf) -> !(overlaps && nodePartition.isOuter(leaf.code())))
                .thenComparingLong(leaf -> -costOf(leaf)));
        beginRound(
                leaf -> RegionCommand.newBuilder()
                        .setStep(StepRegion.newBuilder().setBoard(from).addAllArrivals(arrived.at(leaf.code()))),
                this::endStep);
    }

    private long costOf(QuadtreeLeaf leaf) {
        return costNanos.getOrDefault(leaf.code(), 0L);
    }

    private void beginRound(
            Function<QuadtreeLeaf, RegionCommand.Builder> command, Consumer<List<RegionReplyToHost>> then) {
        round = then;
        roundStartNanos = environment.nanos();
        for (QuadtreeLeaf leaf : leaves) {
            regions.tell(idOf(leaf), command.apply(leaf));
        }
    }

    private void onStepped(long leaf, RegionReplyToHost.Stepped stepped) {
        costNanos.put(leaf, stepped.done().getComputeNanos());
        done.addRegions(stepped.done());
        stepped.borders().forEach((neighbour, border) -> exchange.forward(tick + 1, neighbour, border, done));
        if (nodePartition.isOuter(leaf) && --outerAwaited == 0) {
            exchange.sendBorders();
        }
    }

    private void endStep(List<RegionReplyToHost> all) {
        tick++;
        exchange.endStep(
                tick, done.getRegionsList().stream().map(RegionDone::getReport).toList(), tick == strideEnd);
        stride.addTicks(done.setBusyNanos(environment.nanos() - roundStartNanos));
        if (setting.frames() && nodePartition.world.clock().takesFrameAt(tick)) {
            unreported.await(term, tick, false, partsOf(all));
        }
        if (tick == strideEnd) {
            endStride();
        }
    }

    private void endStride() {
        strideEnd = tick;
        term.report(ClusterMessage.newBuilder().setDone(stride.build()));
        stride.clear();
        unreported.sendStored();
    }

    private static List<CompletableFuture<PartRef>> partsOf(List<RegionReplyToHost> all) {
        return all.stream()
                .flatMap(reply -> (reply instanceof RegionReplyToHost.Stepped stepped
                                ? stepped.parts()
                                : ((RegionReplyToHost.Written) reply).parts())
                        .stream())
                .toList();
    }

    private RegionId idOf(QuadtreeLeaf leaf) {
        return new RegionId(nodePartition.self, term.run(), term.number(), leaf.code());
    }
}
