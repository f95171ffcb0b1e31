package org.throng.engine.world.walls;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.proto.Board;
import org.throng.proto.GateState;

/** The state of all doors at one tick: the people a second that each lets through, 0 closed and infinite open. */
public record Doors(List<Double> flows) {

    public static Doors allOpen(int count) {
        return new Doors(Collections.nCopies(count, Double.POSITIVE_INFINITY));
    }

    public static Doors on(Board board, int count) {
        return new Doors(board.getGatesList().stream()
                .limit(count)
                .map(GateState::getFlow)
                .toList());
    }

    public BitSet closed() {
        BitSet closed = new BitSet();
        IntStream.range(0, flows.size()).filter(this::isClosed).forEach(closed::set);
        return closed;
    }

    public boolean isClosed(int door) {
        return flows.get(door) == 0;
    }

    /** Whether people pass one by one, each by leave of the board. */
    public boolean isMetered(int door) {
        return flows.get(door) > 0 && flows.get(door) < Double.POSITIVE_INFINITY;
    }

    /** Whether the door is a wall to somebody who holds leave for {@code heldDoor}. */
    public boolean bars(int door, int heldDoor) {
        return isClosed(door) || (isMetered(door) && door != heldDoor);
    }
}
