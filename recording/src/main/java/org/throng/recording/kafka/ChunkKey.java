package org.throng.recording.kafka;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The Kafka key of one piece of a record that is too large for one message. Other writers' messages may lie between
 * the pieces. A record that fits in one message has no key.
 *
 * @param record a random number that all pieces of a record share
 */
record ChunkKey(long record, int index, int count) {
    /** Well below the 1 MiB that a broker accepts by default. */
    static final int CHUNK_BYTES = 512 * 1024;

    static final int BYTES = 16;

    static ChunkKey parse(byte[] key) {
        ByteBuffer in = ByteBuffer.wrap(key).order(ByteOrder.LITTLE_ENDIAN);
        return new ChunkKey(in.getLong(), in.getInt(), in.getInt());
    }

    byte[] toBytes() {
        return ByteBuffer.allocate(BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putLong(record)
                .putInt(index)
                .putInt(count)
                .array();
    }
}
