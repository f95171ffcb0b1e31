package org.throng.engine.world.objects;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;

/** One object, made ready to be used. Its state is on the board. Immutable. */
public final class InteractiveObject {
    /** From one user's leaving until the next has stepped up. */
    private static final float STEP_UP_SECONDS = 0.8f;

    public final int index;
    public final ObjectSpec spec;
    public final @Nullable ObjectUseRule usable;
    public final @Nullable ObjectUseRule observable;
    public final float spotX;
    public final float spotY;
    public final int spotRoom;
    private final float[][] lines;

    public InteractiveObject(int index, FacilitiesSpec all, ConvexRooms rooms) {
        this.index = index;
        spec = all.getObjects(index);
        usable = spec.hasUsable()
                ? new ObjectUseRule(spec.getUsable(), all.getVariablesList(), spec.getSettingNamesList())
                : null;
        observable = spec.hasObservable()
                ? new ObjectUseRule(
                        spec.getObservable().getInteraction(), all.getVariablesList(), spec.getSettingNamesList())
                : null;
        spotX = (float) spec.getSpotX();
        spotY = (float) spec.getSpotY();
        spotRoom = rooms.at(spec.getLevel(), spotX, spotY);
        ObjectSpec owner = spec.getCounters() > 0 ? all.getObjects(spec.getFirstCounter()) : spec;
        lines = new float[owner.getLinesCount()][];
        for (int side = 0; side < lines.length; side++) {
            float[] xy = new float[owner.getLines(side).getXyCount()];
            for (int k = 0; k < xy.length; k++) {
                xy[k] = owner.getLines(side).getXy(k);
            }
            lines[side] = xy;
        }
    }

    public boolean isGate() {
        return spec.hasTraversable();
    }

    public boolean isUsedFor(String offer) {
        return usable != null && !isGate() && usable.offers().equals(offer);
    }

    public boolean offers(String offer) {
        return !offer.isEmpty()
                && (isUsedFor(offer)
                        || (observable != null && observable.offers().equals(offer)));
    }

    public ObjectUseRule interactionFor(String offer) {
        return Objects.requireNonNull(isUsedFor(offer) ? usable : observable);
    }

    /** For an object that runs a queue. */
    public ObjectUseRule service() {
        return Objects.requireNonNull(usable);
    }

    /** Whether it takes people from this side: 0, or 1 for those who pass a gate backward. */
    public static boolean takes(ObjectState state, int side) {
        return isOpen(state)
                && state.getDirection() != (side == 0 ? ObjectState.Direction.BACKWARD : ObjectState.Direction.FORWARD);
    }

    /** For the first of several counters with one line, whether any of them is. */
    public static boolean isOpen(ObjectState state) {
        return !state.getClosed() || state.getOpenCounters() > 0;
    }

    /** Whether people make for it, as against for the first of the counters whose line it shares. */
    public boolean hasOwnLine() {
        return spec.getCounters() == 0 || spec.getFirstCounter() == index;
    }

    public static int waiting(ObjectState state, int side) {
        return side == 0 ? state.getWaiting() : state.getWaitingBackward();
    }

    /** What each person ahead adds to a wait. */
    public float turnSeconds(ObjectState state) {
        return ((float) service().meanSeconds(state) + STEP_UP_SECONDS) / Math.max(1, state.getOpenCounters());
    }

    /** What somebody expects who joins now. */
    public float waitSeconds(ObjectState state) {
        return (state.getWaiting() + state.getWaitingBackward() + (state.getUser() == 0 ? 0 : 0.5f))
                * turnSeconds(state);
    }

    /** How many places the line has. Those who come later stand round the last. */
    public int places(int side) {
        return lines[side].length / 2;
    }

    public float placeX(int side, int place) {
        return lines[side][2 * nearest(side, place)];
    }

    public float placeY(int side, int place) {
        return lines[side][2 * nearest(side, place) + 1];
    }

    private int nearest(int side, int place) {
        return Math.max(0, Math.min(place, places(side) - 1));
    }
}
