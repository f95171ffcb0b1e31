package org.throng.analysis.flocks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Points in space as a k-d tree, whose searches stay quick however the points bunch. */
final class KdTree {
    private final double[][] coordinates;
    /** The points; the middle of each range splits that range. */
    private final int[] order;

    private final byte[] axisAt;
    /** By the middle of a range: how many of its points belong to no group yet. */
    private final int[] ungrouped;

    private final int[] group;
    private final int[] queue;
    private int queued;

    /** The coordinates are by axis, and then by point. */
    KdTree(double[][] coordinates) {
        this.coordinates = coordinates;
        int count = coordinates[0].length;
        order = IntStream.range(0, count).toArray();
        axisAt = new byte[count];
        ungrouped = new int[count];
        group = new int[count];
        queue = new int[count];
        Arrays.fill(group, -1);
        split(0, count);
    }

    private void split(int from, int end) {
        if (from >= end) {
            return;
        }
        int middle = (from + end) >>> 1;
        axisAt[middle] = widestAxis(from, end);
        ungrouped[middle] = end - from;
        select(coordinates[axisAt[middle]], from, end - 1, middle);
        split(from, middle);
        split(middle + 1, end);
    }

    private byte widestAxis(int from, int end) {
        byte widest = 0;
        double most = 0;
        for (byte axis = 0; axis < coordinates.length; axis++) {
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int at = from; at < end; at += 1 + (end - from) / 32) {
                low = Math.min(low, coordinates[axis][order[at]]);
                high = Math.max(high, coordinates[axis][order[at]]);
            }
            if (high - low > most) {
                most = high - low;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection. */
    private void select(double[] value, int first, int last, int wanted) {
        while (first < last) {
            double pivot = value[order[wanted]];
            int left = first;
            int right = last;
            while (left <= right) {
                while (value[order[left]] < pivot) {
                    left++;
                }
                while (value[order[right]] > pivot) {
                    right--;
                }
                if (left <= right) {
                    int swapped = order[left];
                    order[left++] = order[right];
                    order[right--] = swapped;
                }
            }
            first = right < wanted ? left : first;
            last = wanted < left ? right : last;
        }
    }

    /** Infinite for a point that is alone. */
    double distanceToNearest(int point) {
        return Math.sqrt(nearest(point, 0, order.length, Double.POSITIVE_INFINITY));
    }

    private double nearest(int point, int from, int end, double leastSquared) {
        if (from >= end) {
            return leastSquared;
        }
        int middle = (from + end) >>> 1;
        double least = order[middle] == point ? leastSquared : Math.min(leastSquared, squared(point, order[middle]));
        double beyond = beyond(point, middle);
        least = beyond < 0 ? nearest(point, from, middle, least) : nearest(point, middle + 1, end, least);
        if (beyond * beyond < least) {
            least = beyond < 0 ? nearest(point, middle + 1, end, least) : nearest(point, from, middle, least);
        }
        return least;
    }

    /** For each point, the first point of those to which a chain of links no longer than this joins it. Call it once. */
    int[] groups(double link) {
        int done = 0;
        for (int first = 0; first < group.length; first++) {
            if (group[first] < 0) {
                collect(first, first, link, 0, order.length);
                while (done < queued) {
                    collect(queue[done++], first, link, 0, order.length);
                }
            }
        }
        return group;
    }

    /** Takes the ungrouped points near a point into a group, and returns how many. Spent ranges are passed over. */
    private int collect(int point, int into, double link, int from, int end) {
        int middle = (from + end) >>> 1;
        if (from >= end || ungrouped[middle] == 0) {
            return 0;
        }
        int taken = 0;
        if (group[order[middle]] < 0 && squared(point, order[middle]) <= link * link) {
            group[order[middle]] = into;
            queue[queued++] = order[middle];
            taken++;
        }
        double beyond = beyond(point, middle);
        taken += beyond <= link ? collect(point, into, link, from, middle) : 0;
        taken += beyond >= -link ? collect(point, into, link, middle + 1, end) : 0;
        ungrouped[middle] -= taken;
        return taken;
    }

    private double beyond(int point, int middle) {
        return coordinates[axisAt[middle]][point] - coordinates[axisAt[middle]][order[middle]];
    }

    private double squared(int one, int other) {
        double sum = 0;
        for (double[] along : coordinates) {
            sum += (along[one] - along[other]) * (along[one] - along[other]);
        }
        return sum;
    }
}
