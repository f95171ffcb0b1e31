package org.throng.scenario.plan.dxf;

import org.locationtech.jts.geom.Coordinate;

/**
 * An affine map of space, given by where it takes the three axes and the origin. Plans are flat, but a mirrored entity
 * is stored as one seen from below, so z counts until the end.
 */
record AffineTransform3D(Coordinate alongX, Coordinate alongY, Coordinate alongZ, Coordinate origin) {
    /** The bound of the DXF format's arbitrary axis algorithm. */
    private static final double NEARLY_UPRIGHT = 1.0 / 64;

    static AffineTransform3D scaling(double x, double y, double z) {
        return new AffineTransform3D(
                new Coordinate(x, 0, 0), new Coordinate(0, y, 0), new Coordinate(0, 0, z), new Coordinate(0, 0, 0));
    }

    /** From the coordinates of an entity that lies square to the normal, by the arbitrary axis algorithm. */
    static AffineTransform3D ofPlane(Coordinate normal) {
        Coordinate z = unit(normal);
        boolean upright = Math.abs(z.x) < NEARLY_UPRIGHT && Math.abs(z.y) < NEARLY_UPRIGHT;
        Coordinate x = unit(cross(upright ? new Coordinate(0, 1, 0) : new Coordinate(0, 0, 1), z));
        return new AffineTransform3D(x, cross(z, x), z, new Coordinate(0, 0, 0));
    }

    /** This map, applied to what the inner one gives. */
    AffineTransform3D after(AffineTransform3D inner) {
        return new AffineTransform3D(turn(inner.alongX), turn(inner.alongY), turn(inner.alongZ), apply(inner.origin));
    }

    AffineTransform3D movedBy(double x, double y, double z) {
        return new AffineTransform3D(alongX, alongY, alongZ, apply(new Coordinate(x, y, z)));
    }

    AffineTransform3D turnedBy(double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        return new AffineTransform3D(
                turn(new Coordinate(cos, sin, 0)), turn(new Coordinate(-sin, cos, 0)), alongZ, origin);
    }

    Coordinate apply(Coordinate point) {
        Coordinate turned = turn(point);
        return new Coordinate(turned.x + origin.x, turned.y + origin.y, turned.z + origin.z);
    }

    /** The place on the plan. */
    Coordinate project(Coordinate point) {
        Coordinate placed = apply(point);
        return new Coordinate(placed.x + 0.0, placed.y + 0.0);
    }

    /** About the most by which it lengthens a line of the xy plane. */
    double stretch() {
        return Math.max(length(alongX), length(alongY));
    }

    private Coordinate turn(Coordinate vector) {
        double z = Double.isNaN(vector.z) ? 0 : vector.z;
        return new Coordinate(
                alongX.x * vector.x + alongY.x * vector.y + alongZ.x * z,
                alongX.y * vector.x + alongY.y * vector.y + alongZ.y * z,
                alongX.z * vector.x + alongY.z * vector.y + alongZ.z * z);
    }

    static Coordinate cross(Coordinate a, Coordinate b) {
        return new Coordinate(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    static double length(Coordinate vector) {
        return Math.sqrt(vector.x * vector.x + vector.y * vector.y + vector.z * vector.z);
    }

    static Coordinate unit(Coordinate vector) {
        return times(1 / length(vector), vector);
    }

    static Coordinate times(double factor, Coordinate vector) {
        return new Coordinate(factor * vector.x, factor * vector.y, factor * vector.z);
    }
}
