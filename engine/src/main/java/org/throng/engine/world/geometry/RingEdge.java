package org.throng.engine.world.geometry;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.proto.Ring;

/** One straight piece of a ring from a to b, with the ring's points before and after. The inside lies to its left. */
public record RingEdge(
        double beforeX, double beforeY, double ax, double ay, double bx, double by, double afterX, double afterY) {

    /** The pieces of all the rings, in order. */
    public static List<RingEdge> of(List<Ring> rings) {
        List<RingEdge> pieces = new ArrayList<>();
        for (Ring ring : rings) {
            int size = ring.getXyCount();
            for (int a = 0; a < size; a += 2) {
                int before = (a + size - 2) % size;
                int b = (a + 2) % size;
                int after = (a + 4) % size;
                pieces.add(new RingEdge(
                        ring.getXy(before), ring.getXy(before + 1),
                        ring.getXy(a), ring.getXy(a + 1),
                        ring.getXy(b), ring.getXy(b + 1),
                        ring.getXy(after), ring.getXy(after + 1)));
            }
        }
        return pieces;
    }

    public double length() {
        return PlaneGeometry.length(bx - ax, by - ay);
    }

    /** Whether the outside juts in at a, as the corner of a pillar does into a floor. */
    public boolean startsAtCorner() {
        return PlaneGeometry.cross(ax - beforeX, ay - beforeY, bx - ax, by - ay)
                < -1e-3 * length() * PlaneGeometry.length(ax - beforeX, ay - beforeY);
    }

    /** Whether the point lies on the inner side of this piece's line. */
    public boolean faces(double x, double y) {
        return PlaneGeometry.cross(bx - ax, by - ay, x - ax, y - ay) > 0;
    }

    public double distanceTo(double x, double y) {
        return PlaneGeometry.distanceToSegment(x, y, ax, ay, bx, by);
    }

    /** Where the point nearest to (x, y) lies: 0 at a, 1 at b. */
    public double nearestAlong(double x, double y) {
        return PlaneGeometry.nearestAlong(x - ax, y - ay, bx - ax, by - ay);
    }

    public Coordinate at(double along) {
        return new Coordinate(ax + along * (bx - ax), ay + along * (by - ay));
    }

    public Envelope bounds() {
        return new Envelope(ax, bx, ay, by);
    }
}
