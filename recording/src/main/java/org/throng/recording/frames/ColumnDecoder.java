package org.throng.recording.frames;

import java.util.Arrays;
import org.throng.proto.FrameColumn;

/** Undoes {@link ColumnEncoder}. */
final class ColumnDecoder {
    private ColumnDecoder() {}

    /**
     * Fills {@code values} from index {@code from} up to {@code to}.
     *
     * @throws IllegalArgumentException if the column does not hold that many values
     */
    static void decode(FrameColumn column, int[] values, int from, int to) {
        int width = column.getWidth();
        int value = column.getBase();
        if (width == 0 && !column.getDeltas()) {
            Arrays.fill(values, from, to, value);
            return;
        }
        require(width >= 0 && width <= 32);
        long endBit = 8L * column.getBits().size();
        // Padded, so that every read can take eight bytes.
        byte[] bytes = new byte[column.getBits().size() + Long.BYTES];
        column.getBits().copyTo(bytes, 0);
        long bit = 0;
        if (column.getDeltas()) {
            for (int i = from; i < to; i++) {
                long window = window(bytes, bit);
                int zeros = Long.numberOfTrailingZeros(window);
                long top = 1L << (zeros + width);
                int zigzag = (int) (((window >>> (zeros + 1)) & (top - 1)) + top - (1L << width));
                value += (zigzag >>> 1) ^ -(zigzag & 1);
                values[i] = value;
                bit += 2L * zeros + width + 1;
                require(bit <= endBit);
            }
        } else {
            require((long) (to - from) * width <= endBit);
            long mask = (1L << width) - 1;
            for (int i = from; i < to; i++, bit += width) {
                values[i] = value + (int) (window(bytes, bit) & mask);
            }
        }
    }

    private static long window(byte[] bytes, long bit) {
        return (long) ColumnEncoder.LONGS.get(bytes, (int) (bit >>> 3)) >>> (bit & 7);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new IllegalArgumentException("a column is shorter than its part says");
        }
    }
}
