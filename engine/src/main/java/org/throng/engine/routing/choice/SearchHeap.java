package org.throng.engine.routing.choice;

import java.util.Arrays;

/** The open list of a search: a binary heap of numbers by a cost that is not negative, and then by the number. */
final class SearchHeap {
    private long[] heap = new long[64];
    private int size;

    void clear() {
        size = 0;
    }

    /** Infinite if it is empty. */
    float leastCost() {
        return size == 0 ? Float.POSITIVE_INFINITY : Float.intBitsToFloat((int) (heap[0] >> 32));
    }

    void add(float cost, int number) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        // Floats that are not negative are in the same order as their bits.
        long entry = (long) Float.floatToRawIntBits(cost) << 32 | number;
        int at = size++;
        for (; at > 0 && heap[(at - 1) / 2] > entry; at = (at - 1) / 2) {
            heap[at] = heap[(at - 1) / 2];
        }
        heap[at] = entry;
    }

    int removeLeast() {
        int least = (int) heap[0];
        long entry = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            child += child + 1 < size && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= entry) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = entry;
        return least;
    }
}
