package org.throng.recording;

import java.util.concurrent.CompletableFuture;
import org.throng.proto.AgentBlock;
import org.throng.proto.LogPart;
import org.throng.proto.PartRef;
import org.throng.recording.carrier.LogChannel;
import org.throng.recording.carrier.RecordSink;
import org.throng.recording.carrier.WriteBacklog;
import org.throng.recording.frames.FrameEncoder;
import org.throng.recording.frames.FrameInputColumns;

/**
 * A node's way into the log, shared by its regions and safe for several threads.
 *
 * <p>Each write gives, once the part is stored, its place. The coordinator commits a frame or a checkpoint by naming
 * all its parts. A part that is never named is never seen, so parts need no epoch, and a node that
 * writes late does no harm. A region with nobody in it need not write.
 *
 * <p>A write encodes on the calling thread and does not wait for Kafka, unless 64 MiB are waiting already: then it
 * blocks, and so slows the run. Futures may complete on Kafka's own thread, which must not be blocked.
 */
public final class LogPartWriter implements AutoCloseable {
    private static final ThreadLocal<FrameEncoder> ENCODERS = ThreadLocal.withInitial(FrameEncoder::new);

    private final RecordSink sink;

    LogPartWriter(RecordSink sink) {
        this.sink = sink;
    }

    /** For a node in another process than the coordinator, which has created the run. It does not wait for Kafka. */
    public static LogPartWriter open(RunAddress run) {
        return new LogPartWriter(run.openSink());
    }

    /** The agents' arrays may be reused as soon as this returns. */
    public CompletableFuture<PartRef> writeFramePart(int tick, FrameInputColumns agents) {
        return write(LogPart.newBuilder().setTick(tick).setFrame(ENCODERS.get().encode(agents)));
    }

    public CompletableFuture<PartRef> writeCheckpointPart(int tick, AgentBlock agents) {
        return write(LogPart.newBuilder().setTick(tick).setCheckpoint(agents));
    }

    private CompletableFuture<PartRef> write(LogPart.Builder part) {
        return append(sink, part.hasCheckpoint(), part.build().toByteArray());
    }

    static CompletableFuture<PartRef> append(RecordSink sink, boolean ofCheckpoint, byte[] record) {
        int bytes = record.length;
        return (ofCheckpoint ? sink.appendCheckpointPart(record) : sink.append(LogChannel.DATA, record))
                .thenApply(offset ->
                        PartRef.newBuilder().setOffset(offset).setBytes(bytes).build());
    }

    /** Never blocks. */
    public WriteBacklog backlog() {
        return sink.backlog();
    }

    /** Stores what is still waiting, and gives up with an exception if Kafka stays away. */
    @Override
    public void close() {
        sink.close();
    }
}
