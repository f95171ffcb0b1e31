package org.throng.node.region;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.throng.engine.region.FrameAgents;
import org.throng.proto.AgentBlock;
import org.throng.proto.PartRef;
import org.throng.recording.CheckpointManifest;
import org.throng.recording.LogPartWriter;
import org.throng.recording.RunAddress;
import org.throng.recording.frames.FrameInputColumns;

/** Where a node's regions write, and where it reads a checkpoint. Each future gives the part's place once it is stored. Safe for several threads. */
public interface LogPartStore {
    /** For a run with no log. */
    LogPartStore NOWHERE = new LogPartStore() {
        @Override
        public CompletableFuture<PartRef> frame(int tick, FrameAgents poses) {
            throw new IllegalStateException("this run has no log");
        }

        @Override
        public CompletableFuture<PartRef> checkpoint(int tick, AgentBlock agents) {
            throw new IllegalStateException("this run has no log");
        }

        @Override
        public List<AgentBlock> read(int tick, List<PartRef> parts) {
            throw new IllegalStateException("this run has no log");
        }
    };

    CompletableFuture<PartRef> frame(int tick, FrameAgents poses);

    CompletableFuture<PartRef> checkpoint(int tick, AgentBlock agents);

    /** Waits for the log. */
    List<AgentBlock> read(int tick, List<PartRef> parts);

    /** No more is written. It must not block. */
    default void close() {}

    static LogPartStore into(RunAddress log, LogPartWriter writer, Runnable onClose) {
        return new LogPartStore() {
            @Override
            public List<AgentBlock> read(int tick, List<PartRef> parts) {
                return CheckpointManifest.read(log, tick, parts);
            }

            @Override
            public void close() {
                onClose.run();
            }

            @Override
            public CompletableFuture<PartRef> frame(int tick, FrameAgents poses) {
                return writer.writeFramePart(tick, columnsOf(poses));
            }

            @Override
            public CompletableFuture<PartRef> checkpoint(int tick, AgentBlock agents) {
                return writer.writeCheckpointPart(tick, agents);
            }
        };
    }

    static FrameInputColumns columnsOf(FrameAgents poses) {
        return new FrameInputColumns(
                        poses.count(), poses.id(), poses.x(), poses.y(), poses.headingX(), poses.headingY())
                .withAll(poses.attributes())
                .withMinds(poses.minds());
    }
}
