package org.throng.engine.region.partition;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.RowList;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.proto.Board;
import org.throng.proto.Histogram;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Snapshot;

/** Where the work is expected to lie: a weighted point for each bin of agents, and some at each source for those to come. */
public final class ExpectedLoad {
    private static final int POINTS_PER_SOURCE = 64;

    private final float[] x;
    private final float[] y;
    private final float[] weight;

    private ExpectedLoad(float[] x, float[] y, float[] weight) {
        this.x = x;
        this.y = y;
        this.weight = weight;
    }

    public static ExpectedLoad of(World world, Snapshot snapshot) {
        return of(world, snapshot.getBoard(), CrowdHistograms.of(world, snapshot.getAgentsList()));
    }

    public static ExpectedLoad of(World world, Board board, Histogram crowd) {
        int count = crowd.getPeopleCount();
        int size = count + POINTS_PER_SOURCE * world.spec().getPopulationsCount();
        ExpectedLoad census = new ExpectedLoad(new float[size], new float[size], new float[size]);
        for (int bin = 0; bin < count; bin++) {
            census.x[bin] = crowd.getX(bin);
            census.y[bin] = crowd.getY(bin);
            census.weight[bin] = crowd.getPeople(bin);
        }
        for (int point = count; point < size; point++) {
            int index = (point - count) / POINTS_PER_SOURCE;
            PopulationSpec population = world.spec().getPopulations(index);
            Coordinate spot = world.area(population.getFromArea()).spot(KeyedRandom.mix(point));
            int toCome = population.getReleasesCount() == 0
                    ? 0
                    : population.getCount() - board.getSources(index).getCalled();
            census.x[point] = (float) spot.x;
            census.y[point] = (float) spot.y;
            // Only a part of those to come will be on the floor at any one time.
            census.weight[point] = 0.2f * toCome / POINTS_PER_SOURCE;
        }
        return census;
    }

    public ExpectedLoad within(QuadtreeLeaf leaf) {
        RowList rows = new RowList();
        for (int point = 0; point < x.length; point++) {
            if (leaf.contains(x[point], y[point])) {
                rows.add(point);
            }
        }
        return new ExpectedLoad(rows.pick(x), rows.pick(y), rows.pick(weight));
    }

    /** In agents. */
    public double total() {
        double total = 0;
        for (float each : weight) {
            total += each;
        }
        return total;
    }
}
