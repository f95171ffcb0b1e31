package org.throng.scenario.plan.dxf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The tags of a binary DXF file, in which the group code tells the type of the value. */
final class BinaryTags implements TagSource {
    private static final byte[] SENTINEL = "AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.ISO_8859_1);

    // Each as the first and last code of ranges.
    private static final int[] DOUBLES = {10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059};
    private static final int[] SHORTS = {60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070};
    private static final int[] INTS = {90, 99, 420, 429, 440, 459, 1071, 1071};
    private static final int[] LONGS = {160, 169};
    private static final int[] BYTES = {290, 299};
    private static final int[] CHUNKS = {310, 319, 1004, 1004};

    private final ByteBuffer bytes;
    private final boolean hasShortCodes;

    BinaryTags(byte[] content) {
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN).position(SENTINEL.length);
        // Up to R12 a code takes one byte. The first code is 0, and the word SECTION follows it.
        hasShortCodes = bytes.remaining() > 1 && content[SENTINEL.length + 1] == 'S';
    }

    static boolean fits(byte[] content) {
        return content.length >= SENTINEL.length
                && Arrays.equals(content, 0, SENTINEL.length, SENTINEL, 0, SENTINEL.length);
    }

    @Override
    public @Nullable DxfTag next() {
        try {
            int place = bytes.position();
            int code = hasShortCodes ? Byte.toUnsignedInt(bytes.get()) : Short.toUnsignedInt(bytes.getShort());
            if (hasShortCodes && code == 0xFF) {
                code = Short.toUnsignedInt(bytes.getShort());
            }
            return new DxfTag(code, value(code), place, true);
        } catch (BufferUnderflowException ended) {
            return null;
        }
    }

    private String value(int code) {
        if (isAmong(code, DOUBLES)) {
            return Double.toString(bytes.getDouble());
        } else if (isAmong(code, SHORTS)) {
            return Short.toString(bytes.getShort());
        } else if (isAmong(code, INTS)) {
            return Integer.toString(bytes.getInt());
        } else if (isAmong(code, LONGS)) {
            return Long.toString(bytes.getLong());
        } else if (isAmong(code, BYTES)) {
            return Byte.toString(bytes.get());
        } else if (isAmong(code, CHUNKS)) {
            bytes.get(new byte[Byte.toUnsignedInt(bytes.get())]);
            return "";
        }
        StringBuilder text = new StringBuilder();
        for (byte next = bytes.get(); next != 0; next = bytes.get()) {
            text.append((char) Byte.toUnsignedInt(next));
        }
        return text.toString().trim();
    }

    private static boolean isAmong(int code, int[] ranges) {
        for (int k = 0; k < ranges.length; k += 2) {
            if (code >= ranges[k] && code <= ranges[k + 1]) {
                return true;
            }
        }
        return false;
    }
}
