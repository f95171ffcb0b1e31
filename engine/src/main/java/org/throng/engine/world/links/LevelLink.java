package org.throng.engine.world.links;

import java.util.List;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.LevelSpec;
import org.throng.proto.LinkMode;
import org.throng.proto.LinkSpec;

/**
 * A stair, ramp, escalator or lift, in one of its modes. An escalator that stands is a stair.
 *
 * @param lift its position among the board's lifts, or -1
 */
public record LevelLink(LinkSpec spec, LevelSpec.Kind kind, List<LinkMouth> mouths, int lift, LinkMode mode) {
    /** The speed on the level for which a link's speeds are given, and by which its time becomes a route's length. */
    public static final float STANDARD_SPEED = 1.34f;

    /** What people expect to wait for a lift. */
    private static final double LIFT_WAIT_SECONDS = 30;

    /** From so far people make for a lift that stands open. */
    public static final float LOBBY_METRES = 8;

    private static final int PLACES_OF_A_WHEELCHAIR = 3;

    /** How much of a lift's capacity somebody takes. */
    public int placesFor(boolean isInWheelchair) {
        return Math.min(isInWheelchair ? PLACES_OF_A_WHEELCHAIR : 1, spec.getCapacity());
    }

    public boolean isLift() {
        return kind == LevelSpec.Kind.LIFT;
    }

    public boolean hasTreads() {
        return kind == LevelSpec.Kind.STAIR || kind == LevelSpec.Kind.ESCALATOR;
    }

    /** Whether people stand on it and are carried. */
    public boolean carries() {
        return isLift() || kind == LevelSpec.Kind.ESCALATOR;
    }

    /** This link, which is open, in another mode. */
    public LevelLink in(LinkMode other) {
        boolean stands = other != LinkMode.LINK_MODE_OPEN && spec.getStoppedForwardSpeed() > 0;
        return new LevelLink(
                stands
                        ? spec.toBuilder()
                                .setForwardSpeed(spec.getStoppedForwardSpeed())
                                .setBackwardSpeed(spec.getStoppedBackwardSpeed())
                                .build()
                        : spec,
                stands ? LevelSpec.Kind.STAIR : kind,
                mouths,
                lift,
                other);
    }

    public int index() {
        return mouths.get(0).link();
    }

    public boolean isClosed() {
        return mode == LinkMode.LINK_MODE_CLOSED;
    }

    public boolean evacuates() {
        return mode == LinkMode.LINK_MODE_EVACUATION;
    }

    /** A number for this link's ordinary service, or for its service in an evacuation. */
    int service() {
        return 2 * index() + (evacuates() ? 1 : 0);
    }

    boolean serves(int population) {
        List<Integer> served = evacuates() && spec.getEvacuation().getPopulationsCount() > 0
                ? spec.getEvacuation().getPopulationsList()
                : spec.getPopulationsList();
        return served.isEmpty() || served.contains(population);
    }

    /** Whether a body can go from one mouth to the other. Those who are inside a closed core can still get out. */
    public boolean leads(LinkMouth from, LinkMouth to, MobilityProfile body) {
        return from.stop() != to.stop()
                && speed(to) > 0
                && !(body.isStepFree() && hasTreads())
                && Math.min(from.width(), to.width()) > 2 * body.radius() + 0.1f
                && (!isClosed() || from.isInsideCore())
                && (!evacuates() || to.stop() == spec.getEvacuation().getStop())
                && (body.barredServices().isEmpty() || !body.barredServices().contains(service()));
    }

    /** Of the way towards the mouth. */
    public float speed(LinkMouth to) {
        return (float) (to.stop() > 0 ? spec.getForwardSpeed() : spec.getBackwardSpeed());
    }

    public double travelSeconds(LinkMouth from, LinkMouth to) {
        return isLift()
                ? Math.abs(to.height() - from.height()) / speed(to) + 2 * spec.getDoorSeconds()
                : PlaneGeometry.length(to.x(0.5f, 0) - from.x(0.5f, 0), to.y(0.5f, 0) - from.y(0.5f, 0)) / speed(to);
    }

    /** With the wait for a lift that nobody else wants. */
    public double usualSeconds(LinkMouth from, LinkMouth to) {
        return travelSeconds(from, to) + (isLift() ? LIFT_WAIT_SECONDS : 0);
    }

    /** The length of a level walk that people like as much. */
    public double costMetres(LinkMouth from, LinkMouth to) {
        double seconds = usualSeconds(from, to) + spec.getPenaltySeconds();
        // Routes go on from the middle of a mouth. Somebody who comes out at its side must not find turning back
        // shorter.
        return Math.max(seconds * STANDARD_SPEED, to.width() / 2);
    }
}
