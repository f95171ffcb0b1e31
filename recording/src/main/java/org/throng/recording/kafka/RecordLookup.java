package org.throng.recording.kafka;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.throng.recording.kafka.ChunkJoiner.Joined;

/**
 * Finds a partition's records by offset. The parts of neighbouring frames lie mixed, as nodes happened to write them,
 * so it keeps the records that it passes: reading a run in order then fetches each message once.
 */
final class RecordLookup implements AutoCloseable {
    private static final int KEPT_BYTES = 16 << 20;
    private static final int ENTRY_OVERHEAD_BYTES = 100;
    /** A seek drops what has been fetched, about this much, so reading on is quicker for anything nearer. */
    private static final int READ_ON_BYTES = 1 << 20;

    private final PartitionCursor cursor;
    private final Map<Long, byte[]> passed = new LinkedHashMap<>();
    private long passedBytes;

    RecordLookup(PartitionCursor cursor) {
        this.cursor = cursor;
    }

    byte[] read(long offset) {
        byte[] known = passed.get(offset);
        if (known != null) {
            return known;
        }
        long ahead = offset - cursor.position();
        if (ahead < 0 || ahead * (passedBytes + 1) > (long) READ_ON_BYTES * passed.size()) {
            cursor.seek(offset);
        }
        while (true) {
            Joined record = cursor.advance();
            if (record != null) {
                keep(record);
                if (record.offset == offset) {
                    return record.bytes;
                }
            }
        }
    }

    private void keep(Joined record) {
        if (passed.put(record.offset, record.bytes) == null) {
            passedBytes += record.bytes.length + ENTRY_OVERHEAD_BYTES;
        }
        for (Iterator<byte[]> oldest = passed.values().iterator(); passedBytes > KEPT_BYTES; oldest.remove()) {
            passedBytes -= oldest.next().length + ENTRY_OVERHEAD_BYTES;
        }
    }

    @Override
    public void close() {
        cursor.close();
    }
}
