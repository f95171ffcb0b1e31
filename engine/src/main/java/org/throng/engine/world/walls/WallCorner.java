package org.throng.engine.world.walls;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;

/**
 * A place where a wall juts into the floor.
 *
 * @param inwardX the unit direction that halves the solid angle
 * @param beforeX the unit direction of the wall that ends here
 * @param acrossX the unit direction in which the room is measured
 * @param room the width of the floor in front of it, up to {@link #MOST_ROOM}
 * @param isJamb whether that width ends at another corner, as in a door
 */
public record WallCorner(
        float inwardX,
        float inwardY,
        float beforeX,
        float beforeY,
        float acrossX,
        float acrossY,
        float room,
        boolean isJamb) {
    public static final float MOST_ROOM = 24;

    /** Walls count as in front when they lie within this cosine of square to the corner's own walls. */
    private static final double SLANT = 0.3;

    /** The corner at the start of {@code piece}, one of the {@code walls}. */
    static WallCorner at(RingEdge piece, List<RingEdge> walls, BoxIndex index) {
        // Walls beyond the nearest one change nothing, and on a cluttered floor they are many.
        WallCorner close = at(piece, walls, index.near(piece.ax(), piece.ay(), MOST_ROOM / 4));
        return close.room < MOST_ROOM / 4.5 ? close : at(piece, walls, index.near(piece.ax(), piece.ay(), MOST_ROOM));
    }

    private static WallCorner at(RingEdge piece, List<RingEdge> walls, int[] nearWalls) {
        double beforeLength = PlaneGeometry.length(piece.ax() - piece.beforeX(), piece.ay() - piece.beforeY());
        double beforeX = (piece.ax() - piece.beforeX()) / beforeLength;
        double beforeY = (piece.ay() - piece.beforeY()) / beforeLength;
        double afterX = (piece.bx() - piece.ax()) / piece.length();
        double afterY = (piece.by() - piece.ay()) / piece.length();
        double inwardLength = PlaneGeometry.length(afterX - beforeX, afterY - beforeY);
        double inwardX = (afterX - beforeX) / inwardLength;
        double inwardY = (afterY - beforeY) / inwardLength;
        double room = MOST_ROOM;
        double acrossX = -inwardX;
        double acrossY = -inwardY;
        double toJamb = Double.POSITIVE_INFINITY;
        for (int near : nearWalls) {
            RingEdge wall = walls.get(near);
            Coordinate nearest = wall.at(wall.nearestAlong(piece.ax(), piece.ay()));
            double dx = nearest.x - piece.ax();
            double dy = nearest.y - piece.ay();
            double distance = PlaneGeometry.length(dx, dy);
            if (distance > 1e-6
                    && dx * inwardX + dy * inwardY < 0
                    && dx * afterX + dy * afterY < SLANT * distance
                    && dx * beforeX + dy * beforeY > -SLANT * distance) {
                if (distance < room) {
                    room = distance;
                    acrossX = dx / distance;
                    acrossY = dy / distance;
                }
                if (wall.startsAtCorner()
                        && PlaneGeometry.length(nearest.x - wall.ax(), nearest.y - wall.ay()) < SLANT * distance) {
                    toJamb = Math.min(toJamb, distance);
                }
            }
        }
        return new WallCorner(
                (float) inwardX,
                (float) inwardY,
                (float) beforeX,
                (float) beforeY,
                (float) acrossX,
                (float) acrossY,
                (float) room,
                toJamb < 1.05 * room);
    }
}
