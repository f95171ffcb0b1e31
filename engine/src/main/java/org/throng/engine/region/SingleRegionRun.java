package org.throng.engine.region;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.throng.engine.board.BoardMerge;
import org.throng.engine.region.partition.Partition;
import org.throng.engine.world.World;
import org.throng.engine.world.orders.OrderArguments;
import org.throng.proto.Board;
import org.throng.proto.Border;
import org.throng.proto.Event;
import org.throng.proto.Order;
import org.throng.proto.Snapshot;
import org.throng.proto.StepReport;

/** A run in one region on the calling thread: what every other way of running must equal, bit for bit. */
public final class SingleRegionRun {
    private final World world;
    private final Snapshot start;
    private final Region region;
    private final List<Order> orders = new ArrayList<>();
    private Board board;
    private List<Event> events = List.of();

    /** From the start of a scenario, or from a checkpoint. */
    public SingleRegionRun(World world, Snapshot start) {
        this.world = world;
        this.start = start;
        Partition whole = Partition.whole(world);
        region = new Region(world, whole, whole.leaves().get(0));
        board = start.getBoard();
    }

    /**
     * The order acts in the next step.
     *
     * @throws org.throng.proto.BadInputException if it makes no sense
     */
    public void give(String kind, Map<String, String> arguments) {
        Order order = OrderArguments.of(board.getTick(), kind, arguments);
        OrderValidation.check(world, order);
        orders.add(order);
    }

    public void step() {
        List<Border> arrivals = hasStepped()
                ? List.of()
                : CheckpointUpgrade.upgraded(world, start.getAgentsList()).stream()
                        .map(block -> Border.newBuilder().setMigrants(block).build())
                        .toList();
        Board ordered = orders.isEmpty()
                ? board
                : board.toBuilder().addAllOrders(orders).build();
        orders.clear();
        List<StepReport> reports = List.of(region.step(ordered, arrivals).report());
        events = BoardMerge.events(reports);
        board = BoardMerge.next(world, ordered, reports);
    }

    /** Steps until the run is over, and returns its last board. */
    public Board finish() {
        while (!board.getFinished()) {
            step();
        }
        return board;
    }

    public Board board() {
        return board;
    }

    /** What happened on the last step. */
    public List<Event> events() {
        return events;
    }

    public FrameAgents poses() {
        return hasStepped() ? region.poses() : FrameAgents.of(world, start.getAgentsList());
    }

    public Snapshot save() {
        return hasStepped()
                ? Snapshot.newBuilder().setBoard(board).addAgents(region.save()).build()
                : start;
    }

    private boolean hasStepped() {
        return board.getTick() > start.getBoard().getTick();
    }
}
