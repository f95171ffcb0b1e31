package org.throng.recording.kafka;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.throng.recording.kafka.ChunkJoiner.Joined;

/**
 * Finds a partition's records by offset. The parts of neighbouring frames lie mixed, as nodes happened to write them,
 * so it keeps the records that it passes: reading a run in order then fetches each message once.
 */
final class CachingOffsetReader implements AutoCloseable {
    private static final int ENTRY_OVERHEAD_BYTES = 100;
    /** A seek drops what has been fetched, about this much, so reading on is quicker for anything nearer. */
    private static final int READ_ON_BYTES = 1 << 20;

    private final PartitionCursor cursor;
    private final int keptBytes;
    private final Map<Long, byte[]> passed = new LinkedHashMap<>();
    private long passedBytes;

    CachingOffsetReader(PartitionCursor cursor, int keptBytes) {
        this.keptBytes = keptBytes;
        this.cursor = cursor;
    }

    /** Null if the partition, whose end the predicate knows, has no whole record there. */
    byte @Nullable [] read(long offset, LongPredicate hasMessageAt) {
        byte[] known = passed.get(offset);
        if (known != null) {
            return known;
        }
        long ahead = offset - cursor.position();
        if (ahead < 0 || ahead * (passedBytes + 1) > (long) READ_ON_BYTES * passed.size()) {
            cursor.seek(offset);
        }
        while (hasMessageAt.test(cursor.position())) {
            Joined record = cursor.advance();
            if (record != null) {
                keep(record);
                if (record.offset == offset) {
                    return record.bytes;
                }
            }
            if (cursor.position() > offset && !cursor.isJoining(offset)) {
                break;
            }
        }
        return null;
    }

    private void keep(Joined record) {
        if (passed.put(record.offset, record.bytes) == null) {
            passedBytes += record.bytes.length + ENTRY_OVERHEAD_BYTES;
        }
        for (Iterator<byte[]> oldest = passed.values().iterator(); passedBytes > keptBytes; oldest.remove()) {
            passedBytes -= oldest.next().length + ENTRY_OVERHEAD_BYTES;
        }
    }

    @Override
    public void close() {
        cursor.close();
    }
}
