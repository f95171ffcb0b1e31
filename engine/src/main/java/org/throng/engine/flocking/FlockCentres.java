package org.throng.engine.flocking;

import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.throng.engine.crowd.Agents;
import org.throng.engine.flocking.senses.FlockColumns;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.proto.FlockTally;
import org.throng.proto.FlocksBoard;
import org.throng.proto.FlocksReport;

/** Carries the centre of a flock on the board, as sums of whole millimetres, which add up alike in any order. */
final class FlockCentres {
    private FlockCentres() {}

    /** Of a region's own members of one flock. */
    static FlockTally tally(int flock, Agents agents, int[] rows, int count) {
        float[] z = agents.floats(FlockColumns.Z);
        long sumX = 0;
        long sumY = 0;
        long sumZ = 0;
        for (int k = 0; k < count; k++) {
            sumX += (int) (1000 * agents.x[rows[k]]);
            sumY += (int) (1000 * agents.y[rows[k]]);
            sumZ += (int) (1000 * z[rows[k]]);
        }
        return FlockTally.newBuilder()
                .setFlock(flock)
                .setCount(count)
                .setX(sumX)
                .setY(sumY)
                .setZ(sumZ)
                .build();
    }

    /** In order of flock. */
    static Collection<FlockTally> merge(List<FlocksReport> reports) {
        SortedMap<Integer, FlockTally> sums = new TreeMap<>();
        reports.forEach(report ->
                report.getTalliesList().forEach(tally -> sums.merge(tally.getFlock(), tally, FlockCentres::sum)));
        return sums.values();
    }

    private static FlockTally sum(FlockTally one, FlockTally other) {
        return one.toBuilder()
                .setCount(one.getCount() + other.getCount())
                .setX(one.getX() + other.getX())
                .setY(one.getY() + other.getY())
                .setZ(one.getZ() + other.getZ())
                .build();
    }

    /** Returns whether the board has it. */
    static boolean find(FlocksBoard board, int flock, MutableVector centre) {
        for (FlockTally tally : board.getTalliesList()) {
            if (tally.getFlock() == flock && tally.getCount() > 0) {
                centre.set((float) tally.getX(), (float) tally.getY(), (float) tally.getZ());
                centre.scale(0.001f / tally.getCount());
                return true;
            }
        }
        return false;
    }
}
