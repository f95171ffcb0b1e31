package org.throng.engine.world.objects;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.throng.proto.FacilitiesBoard;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectLedger;
import org.throng.proto.ObjectRequest;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;

/** The board's side of the objects: one line for each, first come first served, whichever region people stand in. */
public final class ObjectQueueMerge {
    private static final Comparator<ObjectRequest> TURN = Comparator.comparingInt(ObjectRequest::getObject)
            .thenComparing(ObjectRequest::getKind)
            .thenComparingDouble(ObjectRequest::getDistance)
            .thenComparingInt(ObjectRequest::getAgent);

    private final ObjectState.Builder state;
    private final ObjectLedger.Builder ledger;
    private final int tick;
    private final List<Integer> line;
    private final List<Integer> joinedTicks;

    private ObjectQueueMerge(FacilitiesBoard.Builder board, int object, int tick) {
        state = board.getObjects(object).toBuilder();
        ledger = board.getLedgers(object).toBuilder();
        this.tick = tick;
        line = new ArrayList<>(ledger.getLineList());
        joinedTicks = new ArrayList<>(ledger.getJoinedTicksList());
    }

    /** Applies the requests of one step, and calls the next in line where an object is free or has been changed. */
    public static void update(
            FacilitiesSpec spec,
            FacilitiesBoard.Builder board,
            int tick,
            List<ObjectRequest> requests,
            Collection<Integer> changed) {
        SortedMap<Integer, ObjectQueueMerge> touched = new TreeMap<>();
        IntFunction<ObjectQueueMerge> linesOf =
                object -> touched.computeIfAbsent(object, own -> new ObjectQueueMerge(board, own, tick));
        changed.forEach(object -> touched.put(object, new ObjectQueueMerge(board, object, tick)));
        requests.stream()
                .sorted(TURN)
                .forEachOrdered(request -> linesOf.apply(request.getObject()).obey(request));
        for (ObjectRequest request : requests) {
            ObjectSpec object = spec.getObjects(request.getObject());
            for (int k = 0; request.getKind() == ObjectRequest.Kind.LEAVE && k < object.getCounters(); k++) {
                linesOf.apply(object.getFirstCounter() + k).release(request.getAgent());
            }
        }
        List<Integer> owners = touched.keySet().stream()
                .map(object -> spec.getObjects(object).getCounters() > 0
                        ? spec.getObjects(object).getFirstCounter()
                        : object)
                .distinct()
                .toList();
        for (int owner : owners) {
            int counters = spec.getObjects(owner).getCounters();
            linesOf.apply(owner)
                    .moveUp(
                            IntStream.range(owner, owner + Math.max(1, counters))
                                    .mapToObj(linesOf)
                                    .toList(),
                            counters > 0);
        }
        touched.forEach((object, lines) -> board.setObjects(object, lines.state).setLedgers(object, lines.ledger));
    }

    /** The person's place in the line on their side, from 0; -1 if they are not in it. */
    public static int placeOf(ObjectLedger ledger, int id, int side) {
        int place = 0;
        for (int k = 0; k < ledger.getLineCount(); k++) {
            int entry = ledger.getLine(k);
            if (Math.abs(entry) == id) {
                return place;
            }
            place += sideOf(entry) == side ? 1 : 0;
        }
        return -1;
    }

    private static int sideOf(int entry) {
        return entry < 0 ? 1 : 0;
    }

    private void obey(ObjectRequest request) {
        int id = request.getAgent();
        for (int k = 0; k < request.getChangesCount(); k++) {
            state.setSettings(k, state.getSettings(k) + request.getChanges(k));
        }
        switch (request.getKind()) {
            case JOIN -> {
                line.add(request.getBackward() ? -id : id);
                joinedTicks.add(tick);
            }
            case LEAVE -> {
                ledger.setTurnedAway(ledger.getTurnedAway() + (state.getUser() == id ? 1 : 0));
                turnAway(entry -> Math.abs(entry) == id);
            }
            case SWITCH -> remove(entry -> Math.abs(entry) == id);
            default -> state.setServed(state.getServed() + 1);
        }
        if (request.getKind() != ObjectRequest.Kind.READ) {
            release(id);
        }
    }

    private void release(int id) {
        if (state.getUser() == id) {
            ledger.setBusyTicks(ledger.getBusyTicks() + tick - ledger.getCalledTick());
            state.setUser(0);
        }
    }

    private void turnAway(IntPredicate leaves) {
        ledger.setTurnedAway(ledger.getTurnedAway() + remove(leaves));
    }

    /** Returns how many have left the line. */
    private int remove(IntPredicate leaves) {
        int before = line.size();
        for (int k = line.size() - 1; k >= 0; k--) {
            if (leaves.test(line.get(k))) {
                line.remove(k);
                joinedTicks.remove(k);
            }
        }
        return before - line.size();
    }

    /** Calls the next in this line to each of the counters that is free. */
    private void moveUp(List<ObjectQueueMerge> counters, boolean isShared) {
        List<ObjectQueueMerge> open =
                counters.stream().filter(counter -> !counter.state.getClosed()).toList();
        ObjectState now = state.setOpenCounters(isShared ? open.size() : 0).build();
        turnAway(entry -> !InteractiveObject.takes(now, sideOf(entry)));
        for (ObjectQueueMerge counter : open) {
            if (counter.state.getUser() == 0 && !line.isEmpty()) {
                counter.state.setUser(Math.abs(line.remove(0)));
                int waited = tick - joinedTicks.remove(0);
                counter.ledger
                        .setCalled(counter.ledger.getCalled() + 1)
                        .setCalledTick(tick)
                        .setWaitTicks(counter.ledger.getWaitTicks() + waited)
                        .setLongestWaitTicks(Math.max(waited, counter.ledger.getLongestWaitTicks()));
            }
        }
        int backward = line.stream().mapToInt(ObjectQueueMerge::sideOf).sum();
        state.setWaiting(line.size() - backward).setWaitingBackward(backward);
        ledger.clearLine()
                .addAllLine(line)
                .clearJoinedTicks()
                .addAllJoinedTicks(joinedTicks)
                .setLongestLine(Math.max(line.size(), ledger.getLongestLine()));
    }
}
