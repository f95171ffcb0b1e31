package org.throng.recording.kafka;

import java.util.Locale;

/**
 * The disk of the broker that has the least room.
 *
 * @param reserveBytes what must stay free, for the records that are under way and for Kafka itself
 */
public record FullestBrokerDisk(int broker, long freeBytes, long totalBytes, long reserveBytes) {
    private static final long LEAST_RESERVE_BYTES = 8 << 20;
    private static final long MOST_RESERVE_BYTES = 128 << 20;
    private static final int RESERVES_OF_WARNING = 3;

    /** What a broker keeps free while nothing is written. */
    public static long baseReserve(long totalBytes) {
        return Math.max(LEAST_RESERVE_BYTES, Math.min(MOST_RESERVE_BYTES, totalBytes / 20));
    }

    /** Whether runs that may yet write so much, as for a last checkpoint, must wait. */
    public boolean isFull(long comingBytes) {
        return freeBytes < reserveBytes + comingBytes;
    }

    /** Whether it is time to warn. */
    public boolean isLow(long comingBytes) {
        return freeBytes < RESERVES_OF_WARNING * (reserveBytes + comingBytes);
    }

    public String words() {
        return String.format(
                Locale.ROOT,
                "The disk of Kafka's broker %d has %,d MB free of %,d",
                broker,
                freeBytes >> 20,
                totalBytes >> 20);
    }
}
