package org.throng.engine.world.walls;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;
import org.throng.proto.LineSpec;
import org.throng.proto.WorldSpec;

/** The walls and doors of one level, listed for each cell of a grid from which they can be perceived. Immutable. */
public final class WallGrid {
    private static final int MOST_CELLS = 2_000_000;
    /** How far a mouth may lie from the wall that it opens. */
    private static final float SEAM = 0.005f;

    private static final Wall[] NO_WALLS = {};

    private final float left;
    private final float bottom;
    private final float cellsPerMetre;
    private final int columns;
    private final int rows;
    private final Wall[][] wallsOfCell;

    public WallGrid(WorldSpec world, LevelLinks links, int level, float range) {
        List<RingEdge> outline = RingEdge.of(world.getLevels(level).getRingsList());
        Envelope bounds = new Envelope();
        outline.forEach(piece -> bounds.expandToInclude(piece.ax(), piece.ay()));
        left = (float) bounds.getMinX();
        bottom = (float) bounds.getMinY();
        cellsPerMetre = (float) Math.min(1, Math.sqrt(MOST_CELLS / bounds.getArea()));
        columns = (int) (bounds.getWidth() * cellsPerMetre) + 1;
        rows = (int) (bounds.getHeight() * cellsPerMetre) + 1;
        wallsOfCell = new Wall[columns * rows][];
        Arrays.fill(wallsOfCell, NO_WALLS);
        BoxIndex index = new BoxIndex(outline.size(), wall -> outline.get(wall).bounds());
        List<LinkMouth> mouths = links.mouths().stream()
                .filter(mouth ->
                        mouth.floor() == level || links.of(mouth).spec().getLevel() == level)
                .toList();
        for (RingEdge piece : outline) {
            WallCorner corner = piece.startsAtCorner() ? WallCorner.at(piece, outline, index) : null;
            enterAroundMouths(
                    Wall.between(piece.ax(), piece.ay(), piece.bx(), piece.by(), Wall.SOLID, corner), mouths, range);
        }
        for (int door = 0; door < world.getDoorsCount(); door++) {
            LineSpec line = world.getDoors(door).getLine();
            if (line.getLevel() == level) {
                enter(Wall.between(line.getX0(), line.getY0(), line.getX1(), line.getY1(), door, null), range);
                enter(
                        Wall.between(line.getX1(), line.getY1(), line.getX0(), line.getY0(), door, null)
                                .withNoEntry(world.getDoors(door).getOneWay()),
                        range);
            }
        }
    }

    /** In a lift's car the mouths of all stops lie on one another, and each is entered. */
    private void enterAroundMouths(Wall wall, List<LinkMouth> mouths, float range) {
        List<Wall> openings = new ArrayList<>();
        for (LinkMouth mouth : mouths) {
            float a = wall.along(mouth.ax(), mouth.ay());
            float b = wall.along(mouth.bx(), mouth.by());
            Wall part = wall.part(Math.min(a, b) < SEAM ? 0 : Math.min(a, b), Math.max(a, b), mouth);
            if (part.length() > SEAM
                    && mouth.distanceFrom(part.x(), part.y()) < SEAM
                    && mouth.distanceFrom(
                                    part.x() + part.length() * part.dirX(), part.y() + part.length() * part.dirY())
                            < SEAM) {
                openings.add(part);
            }
        }
        openings.sort(Comparator.comparingDouble(part -> wall.along(part.x(), part.y())));
        float done = 0;
        for (Wall opening : openings) {
            float from = wall.along(opening.x(), opening.y());
            if (from > done + SEAM) {
                enter(wall.part(done, from, null), range);
            }
            enter(opening, range);
            done = from + opening.length();
        }
        if (openings.isEmpty() || wall.length() > done + SEAM) {
            enter(wall.part(done, wall.length(), null), range);
        }
    }

    private void enter(Wall wall, float range) {
        float halfDiagonal = 0.71f / cellsPerMetre;
        float reach = range + halfDiagonal;
        float endX = wall.x() + wall.dirX() * wall.length();
        float endY = wall.y() + wall.dirY() * wall.length();
        int lastRow = row(Math.max(wall.y(), endY) + range);
        int lastColumn = column(Math.max(wall.x(), endX) + range);
        for (int row = row(Math.min(wall.y(), endY) - range); row <= lastRow; row++) {
            for (int column = column(Math.min(wall.x(), endX) - range); column <= lastColumn; column++) {
                float x = left + (column + 0.5f) / cellsPerMetre;
                float y = bottom + (row + 0.5f) / cellsPerMetre;
                float inFront = wall.dirX() * (y - wall.y()) - wall.dirY() * (x - wall.x());
                // A wall is seen only from its front, but its corner also from the wall before.
                boolean visible = Math.abs(inFront) < reach
                        && (inFront > -halfDiagonal || wall.mouth() != null || wall.corner() != null);
                if (visible && wall.distanceTo(x, y) < reach) {
                    Wall[] before = wallsOfCell[row * columns + column];
                    Wall[] after = Arrays.copyOf(before, before.length + 1);
                    after[before.length] = wall;
                    wallsOfCell[row * columns + column] = after;
                }
            }
        }
    }

    private int column(float x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) * cellsPerMetre)));
    }

    private int row(float y) {
        return Math.max(0, Math.min(rows - 1, (int) ((y - bottom) * cellsPerMetre)));
    }

    /** All walls within range that face the point or have a corner there, and some more. Not to be changed. */
    public Wall[] around(float x, float y) {
        return wallsOfCell[row(y) * columns + column(x)];
    }

    /** Whether a body there would touch no wall and no door. */
    public boolean hasRoom(float x, float y, float radius) {
        for (Wall wall : around(x, y)) {
            if (wall.distanceTo(x, y) < radius) {
                return false;
            }
        }
        return true;
    }

    /** The wall that starts with a corner at the point, if there is one. */
    public @Nullable Wall cornerAt(float x, float y) {
        for (Wall wall : around(x, y)) {
            if (wall.corner() != null && Math.abs(wall.x() - x) + Math.abs(wall.y() - y) < 0.005f) {
                return wall;
            }
        }
        return null;
    }
}
