package org.throng.engine.world.conditions;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.SpeedZone;

/** The speed zones of one level, by the cells of a fine grid. Only near a zone's outline must a point be tested. Immutable. */
final class SpeedZoneGrid {
    private static final double FINEST_CELL_METRES = 0.2;
    private static final int MOST_CELLS_A_SIDE = 400;
    /** More than half a cell's diagonal, in cells. */
    private static final double CELL_RADIUS = 0.72;

    /** A zone that reaches into a cell, and the next one that does. */
    record Cover(
            SpeedZone zone,
            ScenarioArea area,
            boolean fillsCell,
            @Nullable Cover next) {
        boolean contains(float x, float y) {
            return fillsCell || area.contains(x, y);
        }
    }

    private final Envelope bounds = new Envelope();
    private final double cellMetres;
    private final double cellsAMetre;
    private final int columns;
    private final @Nullable Cover[] covers;

    SpeedZoneGrid(List<SpeedZone> zones) {
        List<ScenarioArea> areas =
                zones.stream().map(zone -> new ScenarioArea(zone.getArea())).toList();
        areas.forEach(area -> bounds.expandToInclude(area.bounds()));
        cellMetres = Math.max(FINEST_CELL_METRES, bounds.maxExtent() / MOST_CELLS_A_SIDE);
        cellsAMetre = 1 / cellMetres;
        columns = bounds.isNull() ? 0 : column(bounds.getMaxX()) + 1;
        covers = new Cover[bounds.isNull() ? 0 : columns * (row(bounds.getMaxY()) + 1)];
        for (int zone = 0; zone < zones.size(); zone++) {
            enter(zones.get(zone), areas.get(zone));
        }
    }

    private void enter(SpeedZone zone, ScenarioArea area) {
        BitSet onOutline = cellsOnOutline(area);
        Envelope box = area.bounds();
        for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
            boolean isKnown = false;
            boolean isInside = false;
            for (int column = column(box.getMinX()); column <= column(box.getMaxX()); column++) {
                int cell = row * columns + column;
                boolean isCut = onOutline.get(cell);
                if (!isCut && !isKnown) {
                    isInside = area.contains(middleX(column), middleY(row));
                }
                // Along a row, nothing changes until the outline comes again.
                isKnown = !isCut;
                if (isCut || isInside) {
                    covers[cell] = new Cover(zone, area, !isCut, covers[cell]);
                }
            }
        }
    }

    private BitSet cellsOnOutline(ScenarioArea area) {
        BitSet cells = new BitSet();
        for (RingEdge edge : area.outline()) {
            Envelope box = edge.bounds();
            box.expandBy(cellMetres);
            box = box.intersection(bounds);
            for (int row = row(box.getMinY()); row <= row(box.getMaxY()); row++) {
                for (int column = column(box.getMinX()); column <= column(box.getMaxX()); column++) {
                    if (edge.distanceTo(middleX(column), middleY(row)) < CELL_RADIUS * cellMetres) {
                        cells.set(row * columns + column);
                    }
                }
            }
        }
        return cells;
    }

    /** The first of the zones that may hold the point. */
    @Nullable
    Cover near(float x, float y) {
        return bounds.contains(x, y) ? covers[row(y) * columns + column(x)] : null;
    }

    private int column(double x) {
        return (int) ((x - bounds.getMinX()) * cellsAMetre);
    }

    private int row(double y) {
        return (int) ((y - bounds.getMinY()) * cellsAMetre);
    }

    private double middleX(int column) {
        return bounds.getMinX() + (column + 0.5) * cellMetres;
    }

    private double middleY(int row) {
        return bounds.getMinY() + (row + 0.5) * cellMetres;
    }
}
