package org.throng.analysis.study;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.throng.proto.AreaSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/**
 * Density and speed in an area by Voronoi cells (Steffen and Seyfried, 2010): each person counts by the share of their
 * cell that lies in the area. Cells are found on a raster, hold only floor, and end {@link #CUT_OFF_METRES} away.
 */
final class VoronoiMeasurement {
    private static final double CUT_OFF_METRES = 2;
    private static final double MOST_CELLS = 2e6;

    /** The speed is NaN if nobody's cell reaches into the area. */
    record Reading(double density, double speed) {}

    private final int level;
    private final CellGrid grid;
    private final float[] floor;
    private final float[] inside;
    private final double insideCells;
    private final int[] owners;
    private final float[] nearest;

    VoronoiMeasurement(WorldSpec world, AreaSpec area) {
        level = area.getLevel();
        Rectangle2D box = CellGrid.boundsOf(area.getRingsList());
        double margin = 2 * CUT_OFF_METRES;
        double side = Math.sqrt((box.getWidth() + 2 * margin) * (box.getHeight() + 2 * margin));
        grid = CellGrid.over(
                box, margin, Math.max(side / Math.sqrt(MOST_CELLS), Math.max(0.08, Math.min(0.2, side / 120))));
        floor = grid.coverage(world.getLevels(level).getRingsList());
        inside = grid.coverage(area.getRingsList());
        double sum = 0;
        for (float share : inside) {
            sum += share;
        }
        insideCells = sum;
        owners = new int[grid.size()];
        nearest = new float[grid.size()];
    }

    Reading read(FrameWithSpeeds sample) {
        Frame frame = sample.frame;
        Arrays.fill(owners, -1);
        Arrays.fill(nearest, (float) (CUT_OFF_METRES * CUT_OFF_METRES));
        List<Integer> near = new ArrayList<>();
        for (int person = 0; person < frame.count(); person++) {
            if (frame.level(person) == level && grid.cellAt(frame.x(person), frame.y(person)) >= 0) {
                claim(near.size(), frame.x(person), frame.y(person));
                near.add(person);
            }
        }
        double[] whole = new double[near.size()];
        double[] within = new double[near.size()];
        for (int cell = 0; cell < owners.length; cell++) {
            if (owners[cell] >= 0) {
                whole[owners[cell]] += floor[cell];
                within[owners[cell]] += inside[cell];
            }
        }
        double people = 0;
        double timedCells = 0;
        double speedSum = 0;
        for (int owner = 0; owner < whole.length; owner++) {
            if (within[owner] > 0.01) {
                people += within[owner] / Math.max(within[owner], whole[owner]);
                float speed = sample.speed[near.get(owner)];
                timedCells += Float.isNaN(speed) ? 0 : within[owner];
                speedSum += Float.isNaN(speed) ? 0 : within[owner] * speed;
            }
        }
        return new Reading(people / (insideCells * grid.cellMetres() * grid.cellMetres()), speedSum / timedCells);
    }

    private void claim(int owner, double x, double y) {
        int home = grid.cellAt(x, y);
        int reach = (int) Math.ceil(CUT_OFF_METRES / grid.cellMetres());
        int columns = grid.columns();
        int firstColumn = Math.max(0, home % columns - reach);
        int lastColumn = Math.min(columns - 1, home % columns + reach);
        int lastRow = Math.min(grid.rows() - 1, home / columns + reach);
        for (int row = Math.max(0, home / columns - reach); row <= lastRow; row++) {
            double dy = grid.y(row * columns) - y;
            double dx = grid.x(firstColumn) - x;
            for (int cell = row * columns + firstColumn; cell <= row * columns + lastColumn; cell++) {
                float squared = (float) (dx * dx + dy * dy);
                if (squared < nearest[cell]) {
                    nearest[cell] = squared;
                    owners[cell] = owner;
                }
                dx += grid.cellMetres();
            }
        }
    }
}
