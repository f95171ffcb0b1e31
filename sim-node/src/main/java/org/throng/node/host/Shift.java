package org.throng.node.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.throng.engine.board.Boards;
import org.throng.engine.region.partition.Leaf;
import org.throng.node.region.Parts;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionOrder;
import org.throng.node.region.RegionReply;
import org.throng.node.region.Regions;
import org.throng.proto.Assign;
import org.throng.proto.Board;
import org.throng.proto.Border;
import org.throng.proto.Crossing;
import org.throng.proto.Delivery;
import org.throng.proto.Done;
import org.throng.proto.Gathered;
import org.throng.proto.Letter;
import org.throng.proto.Ready;
import org.throng.proto.TickDone;

/**
 * A node's work in one term. It carries out the coordinator's letters one after another, each as rounds in which
 * every region gets one order, and answers for all its regions at once.
 */
final class Shift {
    private final int number;
    private final Term term;
    private final Territory territory;
    private final Regions regions;
    private final Workplace workplace;
    private final Receipts receipts;
    private final List<Leaf> dearestFirst;
    private final Map<Long, Long> costNanos = new HashMap<>();
    /** A peer can be one tick ahead, so this holds two ticks at most. */
    private final Map<Integer, Arrivals> arrivals = new HashMap<>();

    private final Deque<Letter> letters = new ArrayDeque<>();
    private final Done.Builder stride = Done.newBuilder();
    private final List<RegionReply> replies = new ArrayList<>();
    private Letter.KindCase round = Letter.KindCase.KIND_NOT_SET;
    private long roundStartNanos;
    private boolean frames;
    private int tick;
    /** How many crossings the next step needs. The first needs none: the coordinator has dealt its borders. */
    private int sendersNeeded;
    /** The board with which the last step began, and the tick at which its stride ends. */
    private Board board = Board.getDefaultInstance();

    private int strideEnd;

    Shift(int number, Term term, Territory territory, Regions regions, Workplace workplace, Receipts receipts) {
        this.number = number;
        this.term = term;
        this.territory = territory;
        this.regions = regions;
        this.workplace = workplace;
        this.receipts = receipts;
        dearestFirst = new ArrayList<>(territory.leaves);
    }

    void open(Parts parts, Assign assign) {
        tick = assign.getTick();
        frames = assign.getFrames();
        arrivalsAt(tick).addAll(assign.getDeliveriesList());
        beginRound(
                Letter.KindCase.ASSIGN,
                leaf -> new RegionOrder.Open(
                        territory.world, territory.partition, leaf, parts, frames, workplace::cpuNanos));
    }

    void close() {
        territory.leaves.forEach(leaf -> regions.close(new RegionId(number, leaf.code())));
    }

    void receive(Letter letter) {
        if (letter.hasCrossing()) {
            Arrivals arrived = arrivalsAt(letter.getCrossing().getTick());
            arrived.addAll(letter.getCrossing().getDeliveriesList());
            arrived.reports.addAll(letter.getCrossing().getReportsList());
            arrived.senders++;
        } else {
            letters.addLast(letter);
        }
        beginNextRound();
    }

    void receive(long leaf, RegionReply reply) {
        if (reply instanceof RegionReply.Broken broken) {
            term.fail(broken.cause());
            return;
        }
        if (reply instanceof RegionReply.Stepped stepped) {
            costNanos.put(leaf, stepped.done().getComputeNanos());
        }
        replies.add(reply);
        if (replies.size() == dearestFirst.size()) {
            endRound();
            beginNextRound();
        }
    }

    private void beginNextRound() {
        if (round != Letter.KindCase.KIND_NOT_SET || arrivalsAt(tick).senders < sendersNeeded) {
            return;
        }
        if (tick < strideEnd) {
            Board next = Boards.next(territory.world, board, arrivalsAt(tick).reports);
            if (next.getFinished()) {
                endStride();
            } else {
                beginStep(next);
            }
        } else if (!letters.isEmpty()) {
            Letter next = letters.removeFirst();
            switch (next.getKindCase()) {
                case ADVANCE -> {
                    strideEnd = tick + next.getAdvance().getTicks();
                    beginStep(next.getAdvance().getBoard());
                }
                case CHECKPOINT -> beginRound(next.getKindCase(), leaf -> new RegionOrder.Checkpoint(tick));
                case GATHER -> beginRound(next.getKindCase(), leaf -> new RegionOrder.Save());
                default -> throw new IllegalArgumentException("a node cannot obey " + next.getKindCase());
            }
        }
    }

    private void beginStep(Board from) {
        board = from;
        Arrivals arrived = arrivalsAt(tick);
        // Threads that start on the longest jobs finish closest together.
        dearestFirst.sort(Comparator.comparingLong(leaf -> -costNanos.getOrDefault(leaf.code(), 0L)));
        beginRound(Letter.KindCase.ADVANCE, leaf -> new RegionOrder.Step(from, arrived.at(leaf.code())));
    }

    private void beginRound(Letter.KindCase kind, Function<Leaf, RegionOrder> order) {
        round = kind;
        roundStartNanos = workplace.nanos();
        for (Leaf leaf : dearestFirst) {
            regions.tell(new RegionId(number, leaf.code()), order.apply(leaf));
        }
    }

    private void endRound() {
        switch (round) {
            case ADVANCE -> endStep();
            case CHECKPOINT ->
                receipts.await(
                        term,
                        tick,
                        true,
                        replies.stream()
                                .flatMap(reply -> ((RegionReply.Written) reply).parts().stream())
                                .toList());
            case GATHER -> {
                Gathered.Builder gathered = Gathered.newBuilder();
                replies.forEach(reply -> gathered.addAgents(((RegionReply.Saved) reply).agents()));
                term.report(Letter.newBuilder().setGathered(gathered));
            }
            default -> term.report(Letter.newBuilder().setReady(Ready.getDefaultInstance()));
        }
        replies.clear();
        round = Letter.KindCase.KIND_NOT_SET;
    }

    private void endStep() {
        arrivals.remove(tick++);
        List<String> receivers = tick < strideEnd ? territory.others : territory.peers;
        sendersNeeded = receivers.size();
        Map<String, Crossing.Builder> crossings = new LinkedHashMap<>();
        receivers.forEach(node -> crossings.put(node, Crossing.newBuilder().setTick(tick)));
        TickDone.Builder done = TickDone.newBuilder().setBusyNanos(workplace.nanos() - roundStartNanos);
        List<CompletableFuture<Long>> parts = new ArrayList<>();
        for (RegionReply reply : replies) {
            RegionReply.Stepped stepped = (RegionReply.Stepped) reply;
            done.addRegions(stepped.done());
            parts.addAll(stepped.parts());
            stepped.borders().forEach((leaf, border) -> forward(leaf, border, crossings, done));
            if (tick < strideEnd) {
                arrivalsAt(tick).reports.add(stepped.done().getReport());
                crossings
                        .values()
                        .forEach(crossing -> crossing.addReports(stepped.done().getReport()));
            }
        }
        crossings.forEach(
                (node, crossing) -> term.send(node, Letter.newBuilder().setCrossing(crossing)));
        stride.addTicks(done);
        if (frames && territory.world.clock().takesFrameAt(tick)) {
            receipts.await(term, tick, false, parts);
        }
        if (tick == strideEnd) {
            endStride();
        }
    }

    private void endStride() {
        strideEnd = tick;
        term.report(Letter.newBuilder().setDone(stride.build()));
        stride.clear();
        receipts.sendStored();
    }

    private void forward(long leaf, Border border, Map<String, Crossing.Builder> crossings, TickDone.Builder done) {
        if (border.getSerializedSize() == 0) {
            return;
        }
        done.setGhosts(done.getGhosts() + border.getGhosts().getCount());
        done.setMigrants(done.getMigrants() + border.getMigrants().getCount());
        Crossing.Builder crossing = crossings.get(territory.ownerOf(leaf));
        if (crossing == null) {
            arrivalsAt(tick).add(leaf, border);
        } else {
            crossing.addDeliveries(Delivery.newBuilder().setLeaf(leaf).setBorder(border));
            done.setBorderBytes(done.getBorderBytes() + border.getSerializedSize());
        }
    }

    private Arrivals arrivalsAt(int borderTick) {
        return arrivals.computeIfAbsent(borderTick, key -> new Arrivals());
    }
}
