package org.throng.recording.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogReadabilityCheck;

/** The bytes of a log file: a preamble, then records, each behind a prefix. */
public final class FileLayout {
    static final int PREAMBLE_BYTES = 12;
    public static final int PREFIX_BYTES = 13;

    /** The line ending gives away a file that was copied as text. */
    private static final byte[] MAGIC = "THRONG\r\n".getBytes(StandardCharsets.US_ASCII);

    private static final int CHECKED_PREFIX_BYTES = 9;

    private FileLayout() {}

    /** The prefix has a checksum of its own, so that a damaged length is never taken for a torn end. */
    record Prefix(int length, int channel, int checksum) {
        boolean matches(byte[] record) {
            return crc(record, record.length) == checksum;
        }
    }

    public static byte[] preamble() {
        return littleEndian(new byte[PREAMBLE_BYTES])
                .put(MAGIC)
                .putInt(LogReadabilityCheck.PLAIN)
                .array();
    }

    static boolean startsLog(byte[] start) {
        return start.length >= PREAMBLE_BYTES && Arrays.equals(start, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static void checkPreamble(Object file, byte[] start) {
        if (!startsLog(start)) {
            throw new BadInputException(file + (start.length == 0 ? " is empty" : " is not a Throng log"));
        }
        LogReadabilityCheck.requireReadable(file, littleEndian(start).getInt(MAGIC.length));
    }

    public static byte[] framed(LogChannel channel, byte[] record) {
        byte[] framed = new byte[PREFIX_BYTES + record.length];
        ByteBuffer out = littleEndian(framed);
        out.putInt(record.length).put((byte) channel.number()).putInt(crc(record, record.length));
        out.putInt(crc(framed, CHECKED_PREFIX_BYTES)).put(record);
        return framed;
    }

    /** Null if the bytes fail their checksum. */
    static @Nullable Prefix prefix(byte[] bytes) {
        ByteBuffer in = littleEndian(bytes);
        Prefix prefix = new Prefix(in.getInt(), in.get(), in.getInt());
        return in.getInt() == crc(bytes, CHECKED_PREFIX_BYTES) && prefix.length() >= 0 ? prefix : null;
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static int crc(byte[] bytes, int length) {
        CRC32C crc = new CRC32C();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
