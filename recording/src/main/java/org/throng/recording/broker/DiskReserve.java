package org.throng.recording.broker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.apache.kafka.common.utils.internals.Exit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.throng.recording.kafka.FullestBrokerDisk;

/**
 * A file that holds some of a broker's disk back. Kafka stops when a write fails and needs room to start, so a broker that
 * starts on a full disk gives the file up. That leaves enough to delete a run.
 */
public final class DiskReserve {
    private static final Logger LOG = LoggerFactory.getLogger(DiskReserve.class);
    private static final int BYTES = 4 << 20;
    private static final int LOW_RESERVES = 3;

    private final Path folder;
    private final Path file;
    private boolean warned;

    public DiskReserve(Path folder) {
        this.folder = folder;
        file = folder.resolve("throng-reserve");
    }

    public long freeBytes() {
        return folder.toFile().getUsableSpace();
    }

    public long totalBytes() {
        return folder.toFile().getTotalSpace();
    }

    private boolean isDiskFull() {
        return totalBytes() > 0 && freeBytes() < BYTES / 2;
    }

    /** Kafka ends the process without a word when a write fails. From now on it says why. */
    public void explainHalts() {
        Exit.setHaltProcedure((code, message) -> {
            try {
                boolean wasFull = totalBytes() > 0 && freeBytes() < 2L * BYTES;
                LOG.error(
                        wasFull
                                ? "The broker ends, since the disk of {} is full. Start it again, and delete runs with 'throng delete'."
                                : "The broker ends, since Kafka cannot go on with its data in {}. THRONG_LOG=info shows why.",
                        folder);
            } finally {
                Runtime.getRuntime().halt(1);
            }
        });
    }

    /** Call before the broker starts. */
    public void releaseIfFull() {
        if (isDiskFull() && file.toFile().delete()) {
            LOG.warn("The disk of {} is full. The broker starts on its reserve, so that runs can be deleted.", folder);
        }
    }

    /** Call often. */
    public synchronized void tend() {
        boolean isLow = totalBytes() > 0 && freeBytes() < LOW_RESERVES * FullestBrokerDisk.baseReserve(totalBytes());
        if (isLow && !warned) {
            LOG.warn(
                    "The disk of {} has only {} MB free. Runs are paused before it is full.",
                    folder,
                    freeBytes() >> 20);
        }
        warned = isLow;
        try {
            if (freeBytes() > 4L * BYTES && !Files.exists(file)) {
                // Random, so that a file system that compresses gives it its full size.
                byte[] content = new byte[BYTES];
                new Random(0).nextBytes(content);
                Files.write(file, content);
            }
        } catch (IOException e) {
            LOG.debug("Cannot keep a reserve in {}", folder, e);
        }
    }
}
