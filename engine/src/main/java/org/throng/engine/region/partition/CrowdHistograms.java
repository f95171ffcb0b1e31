package org.throng.engine.region.partition;

import java.util.List;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.World;
import org.throng.proto.AgentBlock;
import org.throng.proto.Histogram;

/** Sums a crowd up for whoever plans a cut, in bins that are squares of the quadtree. */
public final class CrowdHistograms {
    private static final int LEAST_PER_BIN = 4;
    private static final int FULL_BINS = 1024;

    private final float[] x;
    private final float[] y;
    private final int mostPerBin;
    private final Histogram.Builder bins = Histogram.newBuilder();

    private CrowdHistograms(float[] x, float[] y) {
        this.x = x;
        this.y = y;
        mostPerBin = Math.max(LEAST_PER_BIN, x.length / FULL_BINS);
    }

    public static Histogram of(World world, List<AgentBlock> blocks) {
        int count = blocks.stream().mapToInt(AgentBlock::getCount).sum();
        float[] x = new float[count];
        float[] y = new float[count];
        int at = 0;
        for (AgentBlock block : blocks) {
            Agents agents = AgentBlockCodec.unpack(List.of(block), world.columns());
            System.arraycopy(agents.x, 0, x, at, agents.size());
            System.arraycopy(agents.y, 0, y, at, agents.size());
            at += agents.size();
        }
        return of(world, x, y);
    }

    /** It reorders the points. */
    public static Histogram of(World world, float[] x, float[] y) {
        CrowdHistograms histogram = new CrowdHistograms(x, y);
        histogram.bin(QuadtreeLeaf.root(world), 0, x.length);
        return histogram.bins.build();
    }

    private void bin(QuadtreeLeaf square, int from, int to) {
        if (to - from > mostPerBin && square.canSplit()) {
            List<QuadtreeLeaf> children = square.children();
            QuadtreeLeaf last = children.get(3);
            int upper = moveLowerToFront(y, last.bottom(), from, to);
            int[] ends = {
                from,
                moveLowerToFront(x, last.left(), from, upper),
                upper,
                moveLowerToFront(x, last.left(), upper, to),
                to
            };
            for (int child = 0; child < children.size(); child++) {
                bin(children.get(child), ends[child], ends[child + 1]);
            }
        } else if (to > from) {
            bins.addX(mean(x, from, to)).addY(mean(y, from, to)).addPeople(to - from);
        }
    }

    private int moveLowerToFront(float[] coordinate, float limit, int from, int to) {
        int end = from;
        for (int point = from; point < to; point++) {
            if (coordinate[point] < limit) {
                swap(x, point, end);
                swap(y, point, end++);
            }
        }
        return end;
    }

    private static void swap(float[] values, int one, int other) {
        float value = values[one];
        values[one] = values[other];
        values[other] = value;
    }

    private static float mean(float[] values, int from, int to) {
        double sum = 0;
        for (int point = from; point < to; point++) {
            sum += values[point];
        }
        return (float) (sum / (to - from));
    }
}
