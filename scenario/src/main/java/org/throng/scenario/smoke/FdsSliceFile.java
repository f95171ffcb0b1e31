package org.throng.scenario.smoke;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.stream.IntStream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.TextDecoding;

/**
 * The values of one slice over time, from its {@code .sf} file: Fortran records of three labels and the bounds, and
 * then a time and the values by turns. A mistake is a {@link BadInputException}.
 */
final class FdsSliceFile {
    private static final int LABEL_BYTES = 30;

    /** Each record has its length before it and after it. */
    private static final int MARKS = 2 * Integer.BYTES;

    private static final int BOUNDS_AT = 3 * (LABEL_BYTES + MARKS) + Integer.BYTES;
    private static final int HEADER_BYTES = BOUNDS_AT + 7 * Integer.BYTES;
    private static final int TIME_BYTES = Float.BYTES + MARKS;

    final String path;
    final float[] seconds;

    private final SmokeviewFile.Slice slice;
    private final ByteBuffer bytes;
    private final int frameBytes;

    FdsSliceFile(String path, byte[] content, SmokeviewFile.Slice slice) {
        this.path = path;
        this.slice = slice;
        bytes = ByteBuffer.wrap(content);
        if (content.length < HEADER_BYTES) {
            throw new BadInputException(path + " is cut short: it has only " + content.length + " bytes");
        }
        bytes.order(bytes.getInt(0) == LABEL_BYTES ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (bytes.getInt(0) != LABEL_BYTES) {
            throw new BadInputException(path + " is no slice file of FDS");
        }
        String label = new String(content, Integer.BYTES, LABEL_BYTES, StandardCharsets.ISO_8859_1).strip();
        if (!slice.quantity().startsWith(label)
                || IntStream.range(0, 6)
                        .anyMatch(k -> bytes.getInt(BOUNDS_AT + Integer.BYTES * k) != slice.bounds()[k])) {
            throw new BadInputException(
                    path + " is not the slice that the .smv file describes, and may be of another run; it holds "
                            + TextDecoding.quote(label));
        }
        long valueBytes = (long) Float.BYTES * slice.count(0) * slice.count(1) * slice.count(2);
        frameBytes = (int) Math.min(Integer.MAX_VALUE, TIME_BYTES + MARKS + valueBytes);
        seconds = new float[(content.length - HEADER_BYTES) / frameBytes];
        for (int frame = 0; frame < seconds.length; frame++) {
            int at = HEADER_BYTES + frame * frameBytes;
            seconds[frame] = bytes.getFloat(at + Integer.BYTES);
            if (bytes.getInt(at) != Float.BYTES
                    || bytes.getInt(at + TIME_BYTES) != valueBytes
                    || !Float.isFinite(seconds[frame])) {
                throw new BadInputException(path + " is damaged in its frame " + (frame + 1));
            }
        }
        if (seconds.length == 0 || (content.length - HEADER_BYTES) % frameBytes != 0) {
            throw new BadInputException(path + " is cut short "
                    + (seconds.length == 0
                            ? "before its first frame is whole"
                            : String.format(Locale.ROOT, "in the frame after %.1f s", lastSeconds()))
                    + "; copy it again once FDS has ended");
        }
    }

    float lastSeconds() {
        return seconds[seconds.length - 1];
    }

    /** The frames in order of time. A run that was restarted has written some twice, and the later count. */
    int[] frames() {
        Deque<Integer> kept = new ArrayDeque<>();
        for (int frame = seconds.length - 1; frame >= 0; frame--) {
            if (kept.isEmpty() || seconds[frame] < seconds[kept.getFirst()]) {
                kept.addFirst(frame);
            }
        }
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }

    /** In one of its cells, each counted from 0. */
    float value(int frame, int layer, int column, int row) {
        return slice.isCellCentred()
                ? stored(frame, layer, column + 1, row + 1)
                : (stored(frame, layer, column, row)
                                + stored(frame, layer, column + 1, row)
                                + stored(frame, layer, column, row + 1)
                                + stored(frame, layer, column + 1, row + 1))
                        / 4;
    }

    private float stored(int frame, int layer, int column, int row) {
        int index = (layer * slice.count(1) + row) * slice.count(0) + column;
        float value =
                bytes.getFloat(HEADER_BYTES + frame * frameBytes + TIME_BYTES + Integer.BYTES + Float.BYTES * index);
        if (!Float.isFinite(value)) {
            throw new BadInputException(
                    String.format(Locale.ROOT, "%s holds a value that is no number at %.1f s", path, seconds[frame]));
        }
        return Math.max(0, value);
    }
}
