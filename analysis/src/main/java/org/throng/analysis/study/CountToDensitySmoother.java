package org.throng.analysis.study;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.throng.proto.LevelSpec;
import org.throng.proto.Ring;
import org.throng.proto.Seat;

/** The floor of one level, cut into the cells of a grid. It turns counts into densities, which pass through no wall. */
final class CountToDensitySmoother {
    /** Counts are smoothed about as by a Gaussian with this deviation. */
    static final double KERNEL_METRES = 0.7;

    /** The floor is looked at in so many points along a cell's side. */
    private static final int POINTS = 4;

    private static final double LEAST_FLOOR_SHARE = 0.2;

    final CellGrid grid;
    private final CellGrid fine;
    private final BitSet onFloor = new BitSet();
    private final Map<Integer, List<Line2D>> walls = new HashMap<>();

    /** For each cell, the point on its floor that is nearest to its middle; -1 if it has no floor. */
    private final int[] anchors;

    private final BitSet opensEast = new BitSet();
    private final BitSet opensNorth = new BitSet();
    private final float[] squareMetres;

    /** The floor under a seat counts, though nobody walks there. */
    CountToDensitySmoother(CellGrid grid, LevelSpec level, List<Seat> seats) {
        this.grid = grid;
        fine = new CellGrid(
                grid.x0(), grid.y0(), grid.cellMetres() / POINTS, POINTS * grid.columns(), POINTS * grid.rows());
        level.getRingsList().forEach(this::addWalls);
        float[] coverage = fine.coverage(level.getRingsList());
        anchors = new int[grid.size()];
        Arrays.fill(anchors, -1);
        for (int point = 0; point < coverage.length; point++) {
            if (coverage[point] > 0.6) {
                onFloor.set(point);
                int cell = grid.cellAt(fine.x(point), fine.y(point));
                anchors[cell] = anchors[cell] < 0 || offCentre(point, cell) < offCentre(anchors[cell], cell)
                        ? point
                        : anchors[cell];
            }
        }
        for (int cell = 0; cell < anchors.length - grid.columns(); cell++) {
            opensEast.set(
                    cell, anchors[cell] >= 0 && sees(fine.x(anchors[cell]), fine.y(anchors[cell]), cell, cell + 1));
            opensNorth.set(
                    cell,
                    anchors[cell] >= 0
                            && sees(fine.x(anchors[cell]), fine.y(anchors[cell]), cell, cell + grid.columns()));
        }
        squareMetres = spread(floorOf(coverage, seats));
    }

    private float[] floorOf(float[] coverage, List<Seat> seats) {
        float[] floor = new float[grid.size()];
        for (int point = 0; point < coverage.length; point++) {
            if (coverage[point] > 0.01) {
                floor[cellAt(fine.x(point), fine.y(point))] +=
                        (float) (coverage[point] * fine.cellMetres() * fine.cellMetres());
            }
        }
        for (int k = 0; k < seats.size(); k++) {
            Seat seat = seats.get(k);
            Seat beside = seats.get(k == 0 ? Math.min(1, seats.size() - 1) : k - 1);
            double depth = Math.hypot(seat.getBackX(), seat.getBackY());
            floor[cellAt(seat.getX(), seat.getY())] += (float)
                    (depth * Math.min(0.6, Math.hypot(seat.getX() - beside.getX(), seat.getY() - beside.getY())));
        }
        return floor;
    }

    private void addWalls(Ring ring) {
        int size = ring.getXyCount();
        for (int at = 0; at < size; at += 2) {
            Line2D wall = new Line2D.Double(
                    ring.getXy(at), ring.getXy(at + 1), ring.getXy((at + 2) % size), ring.getXy((at + 3) % size));
            int steps = 1 + (int) (2 * wall.getP1().distance(wall.getP2()) / fine.cellMetres());
            IntStream.rangeClosed(0, steps)
                    .map(step -> grid.cellAt(
                            wall.getX1() + (wall.getX2() - wall.getX1()) * step / steps,
                            wall.getY1() + (wall.getY2() - wall.getY1()) * step / steps))
                    .distinct()
                    .forEach(cell -> walls.computeIfAbsent(cell, none -> new ArrayList<>())
                            .add(wall));
        }
    }

    private double offCentre(int point, int cell) {
        return Math.abs(fine.x(point) - grid.x(cell)) + Math.abs(fine.y(point) - grid.y(cell));
    }

    /** Whether a point of one cell sees the anchor of the same, or of one beside it. */
    private boolean sees(double x, double y, int own, int other) {
        return anchors[other] >= 0
                && !isWalledIn(own, x, y, anchors[other])
                && (other == own || !isWalledIn(other, x, y, anchors[other]));
    }

    private boolean isWalledIn(int cell, double x, double y, int anchor) {
        for (Line2D wall : walls.getOrDefault(cell, List.of())) {
            if (wall.intersectsLine(x, y, fine.x(anchor), fine.y(anchor))) {
                return true;
            }
        }
        return false;
    }

    boolean isFloor(double x, double y) {
        int point = fine.cellAt(x, y);
        return point >= 0 && onFloor.get(point);
    }

    /** The cell that a point counts in: its own or, if a wall runs through that, one on its side. -1 outside the grid. */
    int cellAt(double x, double y) {
        int own = grid.cellAt(x, y);
        if (own < 0 || (anchors[own] >= 0 && !walls.containsKey(own)) || sees(x, y, own, own)) {
            return own;
        }
        int floored = anchors[own] >= 0 ? own : -1;
        for (int other : grid.around(own)) {
            if (sees(x, y, own, other)) {
                return other;
            }
            floored = floored < 0 && anchors[other] >= 0 ? other : floored;
        }
        return floored < 0 ? own : floored;
    }

    /** By diffusion between the cells that no wall parts, which keeps the sum. */
    float[] spread(float[] values) {
        double variance = Math.pow(KERNEL_METRES / grid.cellMetres(), 2);
        int passes = (int) Math.ceil(2 * variance);
        float[] spread = values;
        for (int pass = 0; pass < passes; pass++) {
            float share = (float) (variance / passes / 2);
            spread = exchange(exchange(spread, opensEast, 1, share), opensNorth, grid.columns(), share);
        }
        return spread;
    }

    private static float[] exchange(float[] values, BitSet open, int stride, float share) {
        float[] next = values.clone();
        for (int cell = 0; cell < values.length - stride; cell++) {
            if (values[cell] != values[cell + stride] && open.get(cell)) {
                float flow = share * (values[cell] - values[cell + stride]);
                next[cell] -= flow;
                next[cell + stride] += flow;
            }
        }
        return next;
    }

    /** Of counts summed over so many samples. A cell without floor takes after one beside it, so that maps reach the walls. */
    float[] perSquareMetre(float[] counts, int samples) {
        float[] density = spread(counts);
        float least = (float) (LEAST_FLOOR_SHARE * grid.cellMetres() * grid.cellMetres());
        for (int cell = 0; cell < density.length; cell++) {
            density[cell] = anchors[cell] < 0 ? 0 : density[cell] / (samples * Math.max(least, squareMetres[cell]));
        }
        for (int cell = 0; cell < density.length; cell++) {
            if (anchors[cell] >= 0 && density[cell] > 0) {
                for (int other : grid.around(cell)) {
                    density[other] = anchors[other] < 0 ? Math.max(density[other], density[cell]) : density[other];
                }
            }
        }
        return density;
    }
}
