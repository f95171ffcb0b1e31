package org.throng.recording.file;

import com.google.protobuf.InvalidProtocolBufferException;
import java.util.Arrays;
import org.throng.proto.LogRecord;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.file.FileLayout.Prefix;

/**
 * Tells what a power cut leaves at a file's end from damage. What had not reached the disk reads as zeros, and later
 * sectors may have reached it all the same. Each checkpoint forces the file to the disk, so such a gap can have at most
 * one checkpoint after it.
 */
final class TornWriteDetection {
    private static final int SECTOR_BYTES = 512;
    private static final int BLOCK_BYTES = 1 << 16;

    /** Reads a stretch of the file. */
    @FunctionalInterface
    interface Bytes {
        byte[] at(long offset, int length);
    }

    private final Bytes bytes;
    private final long size;

    TornWriteDetection(Bytes bytes, long size) {
        this.bytes = bytes;
        this.size = size;
    }

    /** Whether the log ends before this stretch, whose checksum is bad. */
    boolean beginsAt(long start, long end) {
        return zerosFrom(end) == size - end || (hasUnwrittenSector(start, end) && checkpointsAfter(end) < 2);
    }

    private long zerosFrom(long from) {
        for (long at = from; at < size; at += BLOCK_BYTES) {
            byte[] block = blockAt(at);
            for (int k = 0; k < block.length; k++) {
                if (block[k] != 0) {
                    return at + k - from;
                }
            }
        }
        return size - from;
    }

    private boolean hasUnwrittenSector(long start, long end) {
        // The sector in which the file ended earlier has its old content, which is zeros from the record on.
        if (zerosFrom(start) >= SECTOR_BYTES - start % SECTOR_BYTES) {
            return true;
        }
        // The gap may begin in the record before, if that was passed over unread.
        int zeros = 0;
        for (long at = Math.max(0, start - SECTOR_BYTES + 1); at < size; at += BLOCK_BYTES) {
            byte[] block = blockAt(at);
            for (int k = 0; k < block.length; k++) {
                zeros = block[k] == 0 ? zeros + 1 : 0;
                if (zeros == SECTOR_BYTES || (zeros == 0 && at + k >= end)) {
                    return zeros > 0;
                }
            }
        }
        return false;
    }

    /** Counts no further than two. */
    private int checkpointsAfter(long from) {
        int checkpoints = 0;
        for (long at = from; checkpoints < 2 && at + FileLayout.PREFIX_BYTES <= size; ) {
            Prefix prefix = FileLayout.prefix(bytes.at(at, FileLayout.PREFIX_BYTES));
            long start = at + FileLayout.PREFIX_BYTES;
            if (prefix == null || start + prefix.length() > size) {
                at = nextPrefix(at + 1);
                continue;
            }
            if (prefix.channel() == LogChannel.CONTROL.number() && isCheckpoint(bytes.at(start, prefix.length()))) {
                checkpoints++;
            }
            at = start + prefix.length();
        }
        return checkpoints;
    }

    private long nextPrefix(long from) {
        for (long at = from; at < size; at += BLOCK_BYTES - FileLayout.PREFIX_BYTES) {
            byte[] block = blockAt(at);
            for (int k = 0; k + FileLayout.PREFIX_BYTES <= block.length; k++) {
                if (FileLayout.prefix(Arrays.copyOfRange(block, k, k + FileLayout.PREFIX_BYTES)) != null) {
                    return at + k;
                }
            }
        }
        return size;
    }

    private static boolean isCheckpoint(byte[] record) {
        try {
            return LogRecord.parseFrom(record).hasCheckpoint();
        } catch (InvalidProtocolBufferException partlyWritten) {
            return false;
        }
    }

    private byte[] blockAt(long at) {
        return bytes.at(at, (int) Math.min(BLOCK_BYTES, size - at));
    }
}
