package org.throng.recording.frames;

import com.google.protobuf.ByteString;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.throng.proto.FrameColumn;

/** Packs integers without loss, at a fixed width or as Exp-Golomb deltas, whichever a sample says is shorter. */
final class ColumnEncoder {
    static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    /** The most that one 64-bit store can add after 7 bits left over. */
    private static final int MAX_CODE_BITS = 56;

    private static final int SAMPLES = 128;

    private final int[] deltasByLength = new int[33];
    private byte[] buffer = new byte[0];

    /** Encodes {@code values[order[0]]} to {@code values[order[count - 1]]}; the order permutes 0 to count - 1. */
    FrameColumn encode(int kind, int[] values, int[] order, int count) {
        int min = Integer.MAX_VALUE;
        int max = Integer.MIN_VALUE;
        for (int i = 0; i < count; i++) {
            min = Math.min(min, values[i]);
            max = Math.max(max, values[i]);
        }
        FrameColumn.Builder column = FrameColumn.newBuilder().setKindValue(kind).setBase(min);
        int width = bitLength(max - min);
        if (width == 0) {
            return column.build();
        }
        int golombOrder = 2 * width + 3 <= MAX_CODE_BITS ? bestGolombOrder(values, order, count, width) : -1;
        int mostBytes = Math.toIntExact((long) count * (golombOrder < 0 ? width : 2 * width + 3) / 8 + 16);
        if (buffer.length < mostBytes) {
            buffer = new byte[mostBytes + mostBytes / 8];
        }
        int length;
        if (golombOrder < 0) {
            length = writeFixed(values, order, count, min, width);
            column.setWidth(width);
        } else {
            length = writeDeltas(values, order, count, min, golombOrder);
            column.setWidth(golombOrder).setDeltas(true);
        }
        return column.setBits(ByteString.copyFrom(buffer, 0, length)).build();
    }

    /** -1 if no order beats the fixed width. */
    private int bestGolombOrder(int[] values, int[] order, int count, int width) {
        Arrays.fill(deltasByLength, 0);
        int fewestBits = 0;
        for (int i = 1; i < count; i += count / SAMPLES + 1) {
            deltasByLength[bitLength(zigzag(values[order[i]] - values[order[i - 1]]))]++;
            fewestBits += width;
        }
        int best = -1;
        for (int k = 0; k < width; k++) {
            int bits = 0;
            for (int length = 0; length <= width + 1; length++) {
                // Adding 2^k carries into a longer code for a share 2^(k + 1 - length) of such numbers.
                int these = deltasByLength[length];
                bits += length <= k ? these * (k + 1) : these * (2 * length - k - 1) + ((4 * these) >> (length - k));
            }
            if (bits < fewestBits) {
                fewestBits = bits;
                best = k;
            }
        }
        return best;
    }

    private int writeFixed(int[] values, int[] order, int count, int base, int width) {
        byte[] out = buffer;
        long pending = 0;
        int pendingBits = 0;
        int at = 0;
        for (int i = 0; i < count; i++) {
            pending |= Integer.toUnsignedLong(values[order[i]] - base) << pendingBits;
            pendingBits += width;
            LONGS.set(out, at, pending);
            at += pendingBits >>> 3;
            pending >>>= pendingBits & ~7;
            pendingBits &= 7;
        }
        return at + Integer.signum(pendingBits);
    }

    private int writeDeltas(int[] values, int[] order, int count, int base, int golombOrder) {
        byte[] out = buffer;
        long pending = 0;
        int pendingBits = 0;
        int at = 0;
        int previous = base;
        for (int i = 0; i < count; i++) {
            int value = values[order[i]];
            long shifted = zigzag(value - previous) + (1L << golombOrder);
            previous = value;
            int lowBits = 63 - Long.numberOfLeadingZeros(shifted);
            int zeros = lowBits - golombOrder;
            pending |= (((shifted ^ (1L << lowBits)) << 1) | 1) << (zeros + pendingBits);
            pendingBits += zeros + 1 + lowBits;
            LONGS.set(out, at, pending);
            at += pendingBits >>> 3;
            pending >>>= pendingBits & ~7;
            pendingBits &= 7;
        }
        return at + Integer.signum(pendingBits);
    }

    private static int zigzag(int delta) {
        return (delta << 1) ^ (delta >> 31);
    }

    private static int bitLength(int unsigned) {
        return 32 - Integer.numberOfLeadingZeros(unsigned);
    }
}
