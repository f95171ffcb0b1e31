package org.throng.coordinator.fake;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.throng.recording.RunAddress;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.LogException;
import org.throng.recording.carrier.LogReadabilityCheck;
import org.throng.recording.carrier.LostRecordException;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.RecordSource;
import org.throng.recording.carrier.WriteBacklog;

/** A log in memory, with Kafka's partitions and offsets, that can lose its last records, fill up and fail. */
final class FakeLog implements RunAddress {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Stored(byte[] bytes, long nanos) {}

    private final FakeNetwork network;

    /** The control channel, and then those of the parts. */
    private final List<List<Stored>> partitions = new ArrayList<>();

    long awayUntil;
    long refusesUntil;
    int operationsUntilFailure = -1;

    FakeLog(FakeNetwork network) {
        this.network = network;
        for (int partition = 2 + network.random.nextInt(3); partition > 0; partition--) {
            partitions.add(new ArrayList<>());
        }
    }

    long delay() {
        return Math.max(0, awayUntil - network.now) + network.delay(20 * FakeNetwork.MILLI);
    }

    /** Each partition loses what it had not flushed, which differs from one to the next. The header stays. */
    void cutPower() {
        for (List<Stored> partition : partitions) {
            long flushedNanos =
                    network.now - (long) (Math.pow(network.random.nextDouble(), 2) * 2000 * FakeNetwork.MILLI);
            while (partition.size() > 1 && partition.get(partition.size() - 1).nanos() > flushedNanos) {
                partition.remove(partition.size() - 1);
            }
        }
    }

    private void operate(String what) {
        if (operationsUntilFailure >= 0 && operationsUntilFailure-- == 0) {
            throw new LogException("The log has failed to " + what);
        }
    }

    @Override
    public RecordSink createSink() {
        return openSink();
    }

    /** A coordinator waits for its writes, so they are stored at once. Its log writer's delay stands for their time. */
    @Override
    public RecordSink openSink() {
        return new Sink(false);
    }

    /** As a node sees it: its writes land later, also after a power cut and after its own death. */
    RunAddress forNode() {
        return new RunAddress() {
            @Override
            public RecordSink createSink() {
                return openSink();
            }

            @Override
            public RecordSink openSink() {
                return new Sink(true);
            }

            @Override
            public RecordSource openSource() {
                return FakeLog.this.openSource();
            }
        };
    }

    private final class Sink implements RecordSink {
        private final boolean delayed;
        private long freeNanos;
        private long lastControl = -1;
        private boolean sawGap;
        private LogException failure;

        Sink(boolean delayed) {
            this.delayed = delayed;
        }

        @Override
        public CompletableFuture<Long> append(LogChannel channel, byte[] record) {
            CompletableFuture<Long> stored = new CompletableFuture<>();
            int partition = channel == LogChannel.CONTROL ? 0 : 1 + network.random.nextInt(partitions.size() - 1);
            if (delayed) {
                freeNanos = Math.max(freeNanos, network.now + delay());
                network.after(freeNanos - network.now, () -> store(partition, record, stored));
            } else {
                store(partition, record, stored);
            }
            return stored;
        }

        private void store(int partition, byte[] record, CompletableFuture<Long> stored) {
            try {
                if (failure != null) {
                    throw failure;
                }
                if (network.now < refusesUntil) {
                    throw new LogException("The log's disk is full");
                }
                operate("write");
                long offset = partitions.get(partition).size();
                partitions.get(partition).add(new Stored(record, network.now));
                if (partition == 0) {
                    sawGap |= lastControl >= 0 && offset != lastControl + 1;
                    lastControl = offset;
                }
                stored.complete((long) Math.max(0, partition - 1) << LogReadabilityCheck.OFFSET_BITS | offset);
            } catch (LogException e) {
                failure = e;
                stored.completeExceptionally(e);
            }
        }

        @Override
        public void sync() {}

        @Override
        public boolean sawOtherWriter() {
            boolean saw = sawGap;
            sawGap = false;
            return saw;
        }

        @Override
        public WriteBacklog backlog() {
            return WriteBacklog.NONE;
        }

        @Override
        public void close() {}
    }

    @Override
    public RecordSource openSource() {
        operate("open");
        return new RecordSource() {
            private int scanned;

            @Override
            public void scan(Visitor visitor) {
                operate("scan");
                for (; scanned < partitions.get(0).size(); scanned++) {
                    visitor.visit(scanned, partitions.get(0).get(scanned).bytes());
                }
            }

            @Override
            public boolean reaches(long offset) {
                return (int) offset < partitionOf(LogChannel.DATA, offset).size();
            }

            @Override
            public byte[] read(LogChannel channel, long offset) {
                operate("read");
                if ((int) offset >= partitionOf(channel, offset).size()) {
                    throw new LostRecordException("The log", "a part is missing");
                }
                return partitionOf(channel, offset).get((int) offset).bytes();
            }

            @Override
            public void close() {}
        };
    }

    private List<Stored> partitionOf(LogChannel channel, long offset) {
        return partitions.get(
                channel == LogChannel.CONTROL ? 0 : 1 + (int) (offset >>> LogReadabilityCheck.OFFSET_BITS));
    }

    @Override
    public String toString() {
        return "The log";
    }
}
