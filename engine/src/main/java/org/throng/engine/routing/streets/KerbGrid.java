package org.throng.engine.routing.streets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.walls.Wall;
import org.throng.proto.AreaSpec;
import org.throng.proto.StreetsSpec;

/** The outlines of one level's roads and crossings, listed for each cell of a grid from which they matter. Immutable. */
final class KerbGrid {
    /**
     * A straight piece of an outline, with the road or the crossing to its left.
     *
     * @param crossing the crossing that it bounds; {@code NONE} for a road
     */
    record Edge(Wall line, int crossing) {}

    /** What is near a cell: edges, and the crossings that cover or adjoin it. */
    record Cell(List<Edge> edges, List<Integer> crossings) {}

    /** As far as any model looks. */
    static final float REACH = 5;

    private static final int MOST_CELLS = 500_000;
    private static final Cell EMPTY = new Cell(List.of(), List.of());

    private final Envelope bounds;
    private final double cellMetres;
    private final int columns;
    private final Cell[] cells;

    KerbGrid(StreetsSpec streets, int level, Envelope bounds) {
        this.bounds = bounds;
        cellMetres = Math.max(2, Math.sqrt(bounds.getArea() / MOST_CELLS));
        columns = (int) (bounds.getWidth() / cellMetres) + 1;
        cells = new Cell[columns * ((int) (bounds.getHeight() / cellMetres) + 1)];
        Arrays.fill(cells, EMPTY);
        streets.getRoadsList().stream()
                .filter(road -> road.getLevel() == level)
                .forEach(road -> enterOutline(road, Agents.NONE));
        for (int index = 0; index < streets.getCrossingsCount(); index++) {
            int crossing = index;
            AreaSpec spec = streets.getCrossings(crossing).getArea();
            if (spec.getLevel() == level) {
                ScenarioArea area = new ScenarioArea(spec);
                enterOutline(spec, crossing);
                forCellsNear(
                        area.bounds(),
                        area::distanceTo,
                        cell -> cell.crossings().add(crossing));
            }
        }
    }

    private void enterOutline(AreaSpec area, int crossing) {
        for (RingEdge piece : RingEdge.of(area.getRingsList())) {
            Edge edge =
                    new Edge(Wall.between(piece.ax(), piece.ay(), piece.bx(), piece.by(), Wall.SOLID, null), crossing);
            forCellsNear(piece.bounds(), piece::distanceTo, cell -> cell.edges().add(edge));
        }
    }

    private void forCellsNear(Envelope box, DoubleBinaryOperator distance, Consumer<Cell> action) {
        for (int row = row(box.getMinY() - REACH); row <= row(box.getMaxY() + REACH); row++) {
            for (int column = column(box.getMinX() - REACH); column <= column(box.getMaxX() + REACH); column++) {
                double x = bounds.getMinX() + (column + 0.5) * cellMetres;
                double y = bounds.getMinY() + (row + 0.5) * cellMetres;
                if (distance.applyAsDouble(x, y) < REACH + 0.71 * cellMetres) {
                    int index = row * columns + column;
                    if (cells[index].equals(EMPTY)) {
                        cells[index] = new Cell(new ArrayList<>(), new ArrayList<>());
                    }
                    action.accept(cells[index]);
                }
            }
        }
    }

    private int column(double x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - bounds.getMinX()) / cellMetres)));
    }

    private int row(double y) {
        return Math.max(0, Math.min(cells.length / columns - 1, (int) ((y - bounds.getMinY()) / cellMetres)));
    }

    Cell at(float x, float y) {
        return cells[row(y) * columns + column(x)];
    }

    static Cell nothing() {
        return EMPTY;
    }
}
