package org.throng.engine.flocking.senses;

import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.Ball;
import org.throng.proto.Ring;

/** What confines one flock: walls and balls, listed for each cell from which they are in range, and two heights. */
public final class FlockBoundaries {
    private static final int MOST_CELLS_A_SIDE = 256;
    private static final BoundarySurface[] NONE = {};

    public final float low;
    public final float high;

    private final Envelope box = new Envelope();
    private final double cellMetres;
    private final int columns;
    private final BoundarySurface[][] surfacesOfCell;

    public FlockBoundaries(List<Ring> rings, List<Ball> balls, double low, double high, double range) {
        this.low = (float) low;
        this.high = (float) high;
        List<RingEdge> outline = RingEdge.of(rings);
        outline.forEach(piece -> box.expandToInclude(piece.ax(), piece.ay()));
        cellMetres = Math.max(range / 2, box.maxExtent() / MOST_CELLS_A_SIDE);
        columns = (int) (box.getWidth() / cellMetres) + 1;
        surfacesOfCell = new BoundarySurface[columns * ((int) (box.getHeight() / cellMetres) + 1)][];
        Arrays.fill(surfacesOfCell, NONE);
        for (RingEdge piece : outline) {
            enter(
                    new BoundarySurface.Wall(
                            (float) piece.ax(), (float) piece.ay(), (float) piece.bx(), (float) piece.by()),
                    piece.bounds(),
                    0,
                    range);
        }
        for (Ball ball : balls) {
            Envelope square = new Envelope(new Coordinate(ball.getX(), ball.getY()));
            square.expandBy(ball.getRadius());
            float z = (float) ball.getZ();
            enter(
                    new BoundarySurface.Sphere((float) ball.getX(), (float) ball.getY(), z, (float) ball.getRadius()),
                    square,
                    z,
                    range);
        }
    }

    private void enter(BoundarySurface surface, Envelope extent, float height, double range) {
        MutableVector middle = new MutableVector();
        MutableVector away = new MutableVector();
        for (int row = row(extent.getMinY() - range); row <= row(extent.getMaxY() + range); row++) {
            for (int column = column(extent.getMinX() - range); column <= column(extent.getMaxX() + range); column++) {
                middle.set(
                        (float) (box.getMinX() + (column + 0.5) * cellMetres),
                        (float) (box.getMinY() + (row + 0.5) * cellMetres),
                        height);
                if (surface.distanceFrom(middle, away) < range + 0.71 * cellMetres) {
                    BoundarySurface[] before = surfacesOfCell[row * columns + column];
                    BoundarySurface[] after = Arrays.copyOf(before, before.length + 1);
                    after[before.length] = surface;
                    surfacesOfCell[row * columns + column] = after;
                }
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - box.getMinX()) / cellMetres)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(surfacesOfCell.length / columns - 1, (int) ((y - box.getMinY()) / cellMetres)));
    }

    /** All within range of the point, and some more. Not to be changed. */
    public BoundarySurface[] around(MutableVector point) {
        return surfacesOfCell[row(point.y) * columns + column(point.x)];
    }

    /** Whether a body there would touch no wall and no ball. */
    public boolean hasRoom(MutableVector point, float radius, MutableVector scratch) {
        for (BoundarySurface surface : around(point)) {
            if (surface.distanceFrom(point, scratch) < radius) {
                return false;
            }
        }
        return true;
    }
}
