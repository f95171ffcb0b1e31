package org.throng.engine.routing.queues;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.proto.Tally;

/** The board's densities on a coarse grid, as one region reads them and adds to them. */
public final class DensityGrid {
    private static final float CELL_METRES = 2;

    /** People a square metre from which a place counts as crowded. */
    private static final float CROWDED = 1;

    public static final float MOST_DISCOMFORT = 6;

    private static final float[] NO_CROWD = {};

    private final World world;
    private final BoardAccess boardAccess;
    private final float left;
    private final float bottom;
    private final int columns;
    private final int rows;
    private Tally read = Tally.getDefaultInstance();

    /** For each row of the grid, through all levels, the discomfort in its cells. A row with no crowd is empty. */
    private float[][] discomforts = new float[0][];

    public DensityGrid(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        Envelope bounds = world.bounds();
        left = (float) bounds.getMinX();
        bottom = (float) bounds.getMinY();
        columns = (int) (bounds.getWidth() / CELL_METRES) + 1;
        rows = (int) (bounds.getHeight() / CELL_METRES) + 1;
    }

    @SuppressWarnings("ReferenceEquality") // Only saves work.
    private void readBoard() {
        Tally latest = boardAccess.board().getRoutes().getDensities();
        if (latest != read) {
            read = latest;
            discomforts = new float[world.spec().getLevelsCount() * rows][];
            Arrays.fill(discomforts, NO_CROWD);
            for (int k = 0; k < latest.getKeysCount(); k++) {
                int row = latest.getKeys(k) / columns;
                if (discomforts[row].length == 0) {
                    discomforts[row] = new float[columns];
                }
                float density = latest.getValues(k) / 10f;
                discomforts[row][latest.getKeys(k) % columns] = Math.min(MOST_DISCOMFORT, density * density / 4);
            }
        }
    }

    /** The mean of ρ²/4 along a straight way of this length, for the density ρ. */
    public float discomfort(int level, float fromX, float fromY, float toX, float toY, float metres) {
        readBoard();
        int samples = read.getKeysCount() == 0 ? 0 : 1 + (int) (metres / CELL_METRES);
        float mean = 0;
        for (int sample = 0; sample < samples; sample++) {
            float along = (sample + 0.5f) / samples;
            float[] row = discomforts[row(level, fromY + along * (toY - fromY))];
            int column = column(fromX + along * (toX - fromX));
            mean += column < row.length ? row[column] / samples : 0;
        }
        return mean;
    }

    private int row(int level, float y) {
        return level * rows + Math.max(0, Math.min(rows - 1, (int) ((y - bottom) / CELL_METRES)));
    }

    private int column(float x) {
        return Math.max(0, Math.min(columns - 1, (int) ((x - left) / CELL_METRES)));
    }

    /** This region's share. */
    public Tally count(Agents agents) {
        SortedMap<Integer, Integer> tenths = new TreeMap<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent) && agents.crowding[agent] >= CROWDED) {
                tenths.merge(
                        row(agents.level[agent], agents.y[agent]) * columns + column(agents.x[agent]),
                        (int) (10 * agents.crowding[agent]),
                        Math::max);
            }
        }
        return TallyPackingAndMaxMerge.of(tenths);
    }
}
