package org.throng.engine.flocking.senses;

import org.throng.engine.world.geometry.PlaneGeometry;

/** A wall, a ball, or the bottom or top of a volume. Immutable. */
public sealed interface BoundarySurface {
    /** The distance of a point from it. Sets {@code away} to the unit direction from it to the point. */
    float distanceFrom(MutableVector point, MutableVector away);

    /** Whether a straight step passes through it. */
    default boolean cuts(MutableVector from, MutableVector to) {
        return false;
    }

    /** Upright through all heights, from a to b, with the open side to its left. */
    record Wall(float ax, float ay, float bx, float by) implements BoundarySurface {
        @Override
        public float distanceFrom(MutableVector point, MutableVector away) {
            float along = (float) PlaneGeometry.nearestAlong(point.x - ax, point.y - ay, bx - ax, by - ay);
            away.set(point.x - ax - along * (bx - ax), point.y - ay - along * (by - ay), 0);
            float distance = away.length();
            if (!away.resize(1)) {
                away.set(ay - by, bx - ax, 0);
                away.resize(1);
            }
            return distance;
        }

        @Override
        public boolean cuts(MutableVector from, MutableVector to) {
            double stepX = (double) to.x - from.x;
            double stepY = (double) to.y - from.y;
            return side(from) * side(to) < 0
                    && PlaneGeometry.cross(stepX, stepY, ax - from.x, ay - from.y)
                                    * PlaneGeometry.cross(stepX, stepY, bx - from.x, by - from.y)
                            <= 0;
        }

        /** Positive on the open side. */
        public double side(MutableVector point) {
            return PlaneGeometry.cross(bx - ax, by - ay, (double) point.x - ax, (double) point.y - ay);
        }
    }

    /** Solid. The distance is negative inside it. */
    record Sphere(float x, float y, float z, float radius) implements BoundarySurface {
        @Override
        public float distanceFrom(MutableVector point, MutableVector away) {
            away.set(point.x - x, point.y - y, point.z - z);
            float distance = away.length() - radius;
            away.resize(1);
            return distance;
        }
    }
}
