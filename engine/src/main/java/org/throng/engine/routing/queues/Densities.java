package org.throng.engine.routing.queues;

import java.util.SortedMap;
import java.util.TreeMap;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.Chance;
import org.throng.proto.Tally;

/** The board's densities on a coarse grid, as one region reads them and adds to them. */
public final class Densities {
    private static final float CELL_METRES = 2;

    /** People a square metre from which a place counts as crowded. */
    private static final float CROWDED = 1;

    public static final float MOST_DISCOMFORT = 6;

    private final World world;
    private final Bulletin bulletin;
    private final float left;
    private final float bottom;
    private final int columns;
    private final int rows;
    private Tally read = Tally.getDefaultInstance();

    /** An open hash table of cells and their densities, by turns. An empty place has the density 0. */
    private int[] cells = new int[2];

    public Densities(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
        Envelope bounds = world.bounds();
        left = (float) bounds.getMinX();
        bottom = (float) bounds.getMinY();
        columns = (int) (bounds.getWidth() / CELL_METRES) + 1;
        rows = (int) (bounds.getHeight() / CELL_METRES) + 1;
    }

    @SuppressWarnings("ReferenceEquality") // Only saves work.
    private void readBoard() {
        Tally latest = bulletin.board().getRoutes().getDensities();
        if (latest != read) {
            read = latest;
            cells = new int[8 * Integer.highestOneBit(latest.getKeysCount() + 1)];
            for (int k = 0; k < latest.getKeysCount(); k++) {
                int at = placeOf(latest.getKeys(k));
                cells[at] = latest.getKeys(k);
                cells[at + 1] = latest.getValues(k);
            }
        }
    }

    private int placeOf(int cell) {
        int at = (int) Chance.mix(cell) & (cells.length - 2);
        while (cells[at + 1] != 0 && cells[at] != cell) {
            at = (at + 2) & (cells.length - 2);
        }
        return at;
    }

    /** The mean of ρ²/4 along a straight way of this length, for the density ρ. */
    public float discomfort(int level, float fromX, float fromY, float toX, float toY, float metres) {
        readBoard();
        int samples = read.getKeysCount() == 0 ? 0 : 1 + (int) (metres / CELL_METRES);
        float mean = 0;
        for (int sample = 0; sample < samples; sample++) {
            float along = (sample + 0.5f) / samples;
            int cell = cell(level, fromX + along * (toX - fromX), fromY + along * (toY - fromY));
            float density = cells[placeOf(cell) + 1] / 10f;
            mean += Math.min(MOST_DISCOMFORT, density * density / 4) / samples;
        }
        return mean;
    }

    private int cell(int level, float x, float y) {
        return (level * rows + (int) ((y - bottom) / CELL_METRES)) * columns + (int) ((x - left) / CELL_METRES);
    }

    /** This region's share. */
    public Tally count(Agents agents) {
        SortedMap<Integer, Integer> tenths = new TreeMap<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent) && agents.crowding[agent] >= CROWDED) {
                tenths.merge(
                        cell(agents.level[agent], agents.x[agent], agents.y[agent]),
                        (int) (10 * agents.crowding[agent]),
                        Math::max);
            }
        }
        return Tallies.of(tenths);
    }
}
