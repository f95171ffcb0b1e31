package org.throng.engine.routing.queues;

import java.util.BitSet;
import org.throng.proto.Commitments;
import org.throng.proto.RouteTraffic;

/** Adds up who is committed to each bottleneck, by how soon they will reach it. Its size does not depend on the crowd's. */
public final class BottleneckArrivalCounts {
    /** Bins grow with the root of time: three for the first second, and all of them for about half an hour. */
    static final int BINS = 128;

    private static final float BINS_IN_FIRST_SECOND = 3;

    private final int[][] loads;
    private final BitSet used = new BitSet();

    public BottleneckArrivalCounts(Bottlenecks bottlenecks) {
        loads = new int[bottlenecks.count()][];
    }

    static int bin(float seconds) {
        return Math.min(BINS - 1, (int) (BINS_IN_FIRST_SECOND * (float) Math.sqrt(seconds)));
    }

    /** The time at which the bin begins. */
    static float start(int bin) {
        return bin * bin / (BINS_IN_FIRST_SECOND * BINS_IN_FIRST_SECOND);
    }

    /** How much of the bin lies before a time that falls into it. */
    static float shareOfBin(int bin, float seconds) {
        return Math.min(1, (seconds - start(bin)) / (start(bin + 1) - start(bin)));
    }

    public void add(int bottleneck, float inSeconds, int load) {
        binsOf(bottleneck)[bin(inSeconds)] += load;
    }

    void add(Commitments share) {
        int[] bins = binsOf(share.getBottleneck());
        for (int k = 0; k < share.getLoadsCount(); k++) {
            bins[share.getFirstBin() + k] += share.getLoads(k);
        }
    }

    private int[] binsOf(int bottleneck) {
        used.set(bottleneck);
        int[] bins = loads[bottleneck];
        if (bins == null) {
            bins = loads[bottleneck] = new int[BINS];
        }
        return bins;
    }

    /** Hands the counts over, in order of bottleneck, and starts again from nothing. */
    public void drainTo(RouteTraffic.Builder traffic) {
        for (int bottleneck = used.nextSetBit(0); bottleneck >= 0; bottleneck = used.nextSetBit(bottleneck + 1)) {
            int[] bins = binsOf(bottleneck);
            int first = 0;
            while (bins[first] == 0) {
                first++;
            }
            int end = BINS;
            while (bins[end - 1] == 0) {
                end--;
            }
            Commitments.Builder commitments =
                    Commitments.newBuilder().setBottleneck(bottleneck).setFirstBin(first);
            for (int bin = first; bin < end; bin++) {
                commitments.addLoads(bins[bin]);
                bins[bin] = 0;
            }
            traffic.addCommitments(commitments);
        }
        used.clear();
    }
}
