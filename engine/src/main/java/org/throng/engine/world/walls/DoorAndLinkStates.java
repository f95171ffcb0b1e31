package org.throng.engine.world.walls;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.proto.Board;
import org.throng.proto.GateState;
import org.throng.proto.LinkMode;

/**
 * The state of all doors and links at one tick.
 *
 * @param flows the people a second that each door lets through, 0 closed and infinite open
 * @param counted the doors that only the holders of their quota pass
 * @param linkModes empty while all are open
 */
public record DoorAndLinkStates(List<Double> flows, BitSet counted, List<LinkMode> linkModes) {
    public static DoorAndLinkStates allOpen(int count) {
        return new DoorAndLinkStates(Collections.nCopies(count, Double.POSITIVE_INFINITY), new BitSet(), List.of());
    }

    public static DoorAndLinkStates on(Board board, int count) {
        BitSet counted = new BitSet();
        IntStream.range(0, count)
                .filter(door -> board.getGates(door).getCounted())
                .forEach(counted::set);
        return new DoorAndLinkStates(
                board.getGatesList().stream()
                        .limit(count)
                        .map(GateState::getFlow)
                        .toList(),
                counted,
                List.copyOf(board.getLinkModesList()));
    }

    /** Whether the board has them all as they are here. */
    public boolean holdOn(Board board) {
        for (int door = 0; door < flows.size(); door++) {
            GateState gate = board.getGates(door);
            if (gate.getFlow() != flows.get(door) || gate.getCounted() != counted.get(door)) {
                return false;
            }
        }
        return linkModes.equals(board.getLinkModesList());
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

    /** Whether this face of a door is a wall to somebody who holds leave for {@code heldDoor}. */
    public boolean bars(Wall face, int heldDoor) {
        int door = face.door();
        return face.isNoEntry() || isClosed(door) || ((isMetered(door) || counted.get(door)) && door != heldDoor);
    }
}
