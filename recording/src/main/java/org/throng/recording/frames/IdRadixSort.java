package org.throng.recording.frames;

import java.util.Arrays;

/** Finds the order of ascending id by a least-significant-digit radix sort. It reuses its buffers. */
final class IdRadixSort {
    private static final int MAX_DIGIT_BITS = 11;

    private final int[] starts = new int[1 << MAX_DIGIT_BITS];
    private int[] order = new int[0];
    private int[] spare = new int[0];

    /** The first {@code count} entries index {@code ids} in ascending order. They hold until the next call. */
    int[] of(int[] ids, int count) {
        if (order.length < count) {
            order = new int[count + count / 8];
            spare = new int[order.length];
        }
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            min = Math.min(min, ids[i]);
            max = Math.max(max, ids[i]);
            order[i] = i;
        }
        int bits = 32 - Integer.numberOfLeadingZeros(max - min);
        int passes = (bits + MAX_DIGIT_BITS - 1) / MAX_DIGIT_BITS;
        for (int pass = 0; pass < passes; pass++) {
            int digitBits = (bits + passes - 1) / passes;
            sortByDigit(ids, count, min, pass * digitBits, (1 << digitBits) - 1);
        }
        return order;
    }

    private void sortByDigit(int[] ids, int count, int min, int shift, int mask) {
        Arrays.fill(starts, 0, mask + 1, 0);
        for (int i = 0; i < count; i++) {
            starts[((ids[i] - min) >>> shift) & mask]++;
        }
        int start = 0;
        for (int digit = 0; digit <= mask; digit++) {
            int size = starts[digit];
            starts[digit] = start;
            start += size;
        }
        int[] from = order;
        int[] to = spare;
        for (int i = 0; i < count; i++) {
            int index = from[i];
            to[starts[((ids[index] - min) >>> shift) & mask]++] = index;
        }
        order = to;
        spare = from;
    }
}
