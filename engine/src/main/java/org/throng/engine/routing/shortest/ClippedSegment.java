package org.throng.engine.routing.shortest;

/** A segment from a to b that is cut shorter by one linear condition after another. */
final class ClippedSegment {
    private final double ax;
    private final double ay;
    private final double bx;
    private final double by;
    private double from = 0;
    private double to = 1;

    ClippedSegment(double ax, double ay, double bx, double by) {
        this.ax = ax;
        this.ay = ay;
        this.bx = bx;
        this.by = by;
    }

    /** Keeps the part on which a linear function, given by its values at a and b, is not negative. */
    void keep(double atA, double atB) {
        if (atA < 0 && atB < 0) {
            to = -1;
        } else if (atA < 0) {
            from = Math.max(from, atA / (atA - atB));
        } else if (atB < 0) {
            to = Math.min(to, atA / (atA - atB));
        }
    }

    void keep(HalfPlane side) {
        keep(side.depth(ax, ay), side.depth(bx, by));
    }

    boolean isEmpty() {
        return to - from < 1e-11;
    }

    boolean holdsStart() {
        return from == 0;
    }

    double fromX() {
        return ax + from * (bx - ax);
    }

    double fromY() {
        return ay + from * (by - ay);
    }

    double toX() {
        return ax + to * (bx - ax);
    }

    double toY() {
        return ay + to * (by - ay);
    }
}
