package org.throng.engine.board;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.proto.AreaSpec;
import org.throng.proto.Board;
import org.throng.proto.DoorChange;
import org.throng.proto.DoorSpec;
import org.throng.proto.GateState;
import org.throng.proto.Request;

/** Lets people through metered doors and into areas with a capacity: the nearest first, then by id. */
public final class AdmissionControl {
    private static final Comparator<Request> TURN = Comparator.comparingInt(Request::getGate)
            .thenComparing(Request::getKind, Comparator.reverseOrder())
            .thenComparingDouble(Request::getDistance)
            .thenComparingInt(Request::getAgent);

    private AdmissionControl() {}

    /** The gate of an area that has a capacity. A door's gate is the door's index. */
    public static int ofArea(World world, int area) {
        int gate = world.spec().getDoorsCount();
        for (int before = 0; before < area; before++) {
            gate += world.area(before).capacity() > 0 ? 1 : 0;
        }
        return gate;
    }

    static void install(World world, Board.Builder board) {
        for (DoorSpec door : world.spec().getDoorsList()) {
            board.addGates(GateState.newBuilder().setFlow(flowAt(door, world.clock(), 0)));
        }
        for (AreaSpec area : world.spec().getAreasList()) {
            if (area.getCapacity() > 0) {
                board.addGates(GateState.newBuilder().setCredit(area.getCapacity()));
            }
        }
    }

    /** Brings the gates up to the board's tick, given the requests of the tick before. */
    static void update(World world, Board.Builder board, List<Request> requests) {
        TickClock clock = world.clock();
        int doors = world.spec().getDoorsCount();
        for (int door = 0; door < doors; door++) {
            GateState.Builder gate = board.getGatesBuilder(door);
            DoorSpec spec = world.spec().getDoors(door);
            if (gate.hasOrderedFlow()
                    && spec.getChangesList().stream()
                            .anyMatch(change -> clock.tickAt(change.getAtSeconds()) == board.getTick())) {
                gate.clearOrderedFlow();
            }
            double flow = gate.hasOrderedFlow() ? gate.getOrderedFlow() : flowAt(spec, clock, board.getTick());
            // Unused credit is not saved up, or a burst would follow every lull.
            double most = flow == 0 || Double.isInfinite(flow) ? 0 : 1 + flow * clock.decisionSeconds();
            gate.setFlow(flow).setCredit(Math.min(most, gate.getCredit() + flow * clock.tickSeconds()));
            if (clock.decidesAt(board.getTick())) {
                // Those named have just read it, and carry their leave themselves.
                gate.clearHolders();
            }
        }
        requests.stream()
                .filter(request -> request.getKind() == Request.Kind.ASK || request.getKind() == Request.Kind.GIVE_BACK)
                .sorted(TURN)
                .forEachOrdered(request -> serve(request, board.getGatesBuilder(request.getGate())));
    }

    private static void serve(Request request, GateState.Builder gate) {
        if (request.getKind() == Request.Kind.ASK) {
            if (gate.getCredit() >= 1) {
                gate.setCredit(gate.getCredit() - 1).addHolders(request.getAgent());
            }
            return;
        }
        List<Integer> holders = new ArrayList<>(gate.getHoldersList());
        if (holders.remove(Integer.valueOf(request.getAgent()))) {
            gate.setCredit(gate.getCredit() + 1).clearHolders().addAllHolders(holders);
        }
    }

    private static double flowAt(DoorSpec door, TickClock clock, int tick) {
        double flow = Double.POSITIVE_INFINITY;
        for (DoorChange change : door.getChangesList()) {
            flow = clock.tickAt(change.getAtSeconds()) <= tick ? change.getFlow() : flow;
        }
        return flow;
    }
}
