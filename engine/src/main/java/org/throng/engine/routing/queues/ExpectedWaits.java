package org.throng.engine.routing.queues;

import java.util.Arrays;
import java.util.BitSet;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.passages.Passage;
import org.throng.proto.Commitments;
import org.throng.proto.RouteTraffic;

/**
 * The wait at each bottleneck for somebody who reaches it at a given time, from the board's commitments: that of a fluid
 * queue, by Lindley's recursion. Those who come the other way take their share of the capacity, and more.
 */
public final class ExpectedWaits {
    private static final float WEIGHT_OF_ONCOMING = 1.5f;

    /** A queue moves if somebody has passed within this time. */
    static final double MOVING_SECONDS = 30;

    private static final Commitments NOBODY = Commitments.getDefaultInstance();

    private final Bottlenecks bottlenecks;
    private final BoardAccess boardAccess;
    private final Commitments[] commitments;
    private final BitSet moving = new BitSet();

    /** For each bottleneck, the backlog in seconds at the start of each bin; below 0 if it ran out in the bin before. */
    private final float[][] backlogs;

    private final BitSet reckoned = new BitSet();
    private final BitSet congested = new BitSet();
    private int tick = -1;

    public ExpectedWaits(Bottlenecks bottlenecks, BoardAccess boardAccess) {
        this.bottlenecks = bottlenecks;
        this.boardAccess = boardAccess;
        commitments = new Commitments[bottlenecks.count()];
        backlogs = new float[bottlenecks.count()][];
    }

    private void readBoard() {
        if (tick == boardAccess.tick()) {
            return;
        }
        tick = boardAccess.tick();
        RouteTraffic traffic = boardAccess.board().getRoutes();
        Arrays.fill(commitments, NOBODY);
        traffic.getCommitmentsList().forEach(each -> commitments[each.getBottleneck()] = each);
        moving.clear();
        for (int k = 0; k < traffic.getPassed().getKeysCount(); k++) {
            moving.set(traffic.getPassed().getKeys(k));
        }
        reckoned.clear();
    }

    /**
     * In seconds, for somebody who arrives so soon.
     *
     * @param ownLoad theirs if they are counted there, otherwise 0
     */
    public float at(int bottleneck, float inSeconds, int ownLoad) {
        readBoard();
        if (!reckoned.get(bottleneck)) {
            reckoned.set(bottleneck);
            congested.set(bottleneck, reckon(bottleneck));
        }
        if (!congested.get(bottleneck)) {
            return 0;
        }
        int bin = BottleneckArrivalCounts.bin(inSeconds);
        float share = BottleneckArrivalCounts.shareOfBin(bin, inSeconds);
        float[] backlog = backlogs[bottleneck];
        float own = ownLoad == 0 ? 0 : ownLoad / (Bottlenecks.ADULT * bottlenecks.capacity(bottleneck, boardAccess));
        float before = Math.max(0, backlog[bin]);
        return Math.max(0, before + share * (backlog[bin + 1] - own - before));
    }

    /** The longest wait of those who arrive between two times. */
    public float longestBetween(int bottleneck, float fromSeconds, float toSeconds, int ownLoad) {
        float longest = at(bottleneck, toSeconds, ownLoad);
        int last = BottleneckArrivalCounts.bin(toSeconds);
        for (int bin = BottleneckArrivalCounts.bin(fromSeconds) + 1; bin <= last && congested.get(bottleneck); bin++) {
            longest = Math.max(longest, backlogs[bottleneck][bin]);
        }
        return longest;
    }

    /** Returns whether anybody has to wait. */
    private boolean reckon(int bottleneck) {
        InteractiveObject object = bottlenecks.object(bottleneck);
        float line = object == null
                ? 0
                : object.waitSeconds(boardAccess.board().getFacilities().getObjects(object.index));
        Commitments along = commitments[bottleneck];
        Commitments against = oncoming(bottleneck);
        int end = Math.max(endOf(along), endOf(against));
        if (line == 0 && end == 0) {
            return false;
        }
        if (backlogs[bottleneck] == null) {
            backlogs[bottleneck] = new float[BottleneckArrivalCounts.BINS + 1];
        }
        float[] backlog = backlogs[bottleneck];
        float secondsEach = 1 / (Bottlenecks.ADULT * bottlenecks.capacity(bottleneck, boardAccess));
        backlog[0] = line;
        boolean waits = line > 0;
        int bin = 0;
        for (; bin < BottleneckArrivalCounts.BINS && (bin < end || backlog[bin] > 0); bin++) {
            float work = (load(along, bin) + WEIGHT_OF_ONCOMING * load(against, bin)) * secondsEach;
            backlog[bin + 1] = Math.max(0, backlog[bin])
                    + work
                    - (BottleneckArrivalCounts.start(bin + 1) - BottleneckArrivalCounts.start(bin));
            waits |= backlog[bin + 1] > 0;
        }
        Arrays.fill(backlog, bin + 1, backlog.length, 0);
        return waits;
    }

    private Commitments oncoming(int bottleneck) {
        int opposite = bottlenecks.opposite(bottleneck);
        return opposite == Bottlenecks.NONE ? NOBODY : commitments[opposite];
    }

    private static int endOf(Commitments counted) {
        return counted.getFirstBin() + counted.getLoadsCount();
    }

    private static int load(Commitments counted, int bin) {
        return bin >= counted.getFirstBin() && bin < endOf(counted) ? counted.getLoads(bin - counted.getFirstBin()) : 0;
    }

    /** How many adults will come through the passage the other way within the time. */
    public float oncoming(Passage passage, float withinSeconds) {
        readBoard();
        return adults(oncoming(passage.index()), withinSeconds);
    }

    /** How many adults will reach the bottleneck within the time. */
    public float coming(int bottleneck, float withinSeconds) {
        readBoard();
        return adults(commitments[bottleneck], withinSeconds);
    }

    private static float adults(Commitments counted, float withinSeconds) {
        int last = BottleneckArrivalCounts.bin(withinSeconds);
        float load = BottleneckArrivalCounts.shareOfBin(last, withinSeconds) * load(counted, last);
        for (int bin = counted.getFirstBin(); bin < Math.min(last, endOf(counted)); bin++) {
            load += load(counted, bin);
        }
        return load / Bottlenecks.ADULT;
    }

    /** Whether those at the front of its queue get on. */
    public boolean isMoving(int bottleneck) {
        readBoard();
        InteractiveObject object = bottlenecks.object(bottleneck);
        if (object == null
                || boardAccess.board().getFacilities().getObjects(object.index).getThrownOpen()) {
            return moving.get(bottleneck) || bottlenecks.isLift(bottleneck);
        }
        return boardAccess.board().getFacilities().getObjects(object.index).getUser() != 0;
    }
}
