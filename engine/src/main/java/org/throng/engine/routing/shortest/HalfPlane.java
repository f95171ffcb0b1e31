package org.throng.engine.routing.shortest;

import org.throng.engine.world.geometry.PlaneGeometry;

/** The points at which {@code a x + b y + c >= 0}, where (a, b) is a unit vector. */
record HalfPlane(double a, double b, double c) {
    static final HalfPlane EVERYWHERE = new HalfPlane(0, 0, 1);

    /** The side to the left of the direction (dx, dy) through (x, y); everywhere, for no direction. */
    static HalfPlane leftOf(double x, double y, double dx, double dy) {
        double length = PlaneGeometry.length(dx, dy);
        return length < 1e-9 ? EVERYWHERE : new HalfPlane(-dy / length, dx / length, (dy * x - dx * y) / length);
    }

    HalfPlane opposite() {
        return a == 0 && b == 0 ? this : new HalfPlane(-a, -b, -c);
    }

    /** How far inside the point lies; negative outside. */
    double depth(double x, double y) {
        return a * x + b * y + c;
    }
}
