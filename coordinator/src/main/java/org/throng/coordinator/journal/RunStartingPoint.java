package org.throng.coordinator.journal;

import java.util.List;
import java.util.Optional;
import org.throng.proto.OperatorCommand;
import org.throng.recording.CheckpointManifest;
import org.throng.recording.RunWriter;

/**
 * Where a run starts or goes on from.
 *
 * @param checkpoint empty at tick 0, where the nodes place everybody
 * @param commands all that the log holds, in any order
 */
public record RunStartingPoint(int epoch, Optional<CheckpointManifest> checkpoint, List<OperatorCommand> commands) {
    public static final RunStartingPoint FRESH = new RunStartingPoint(1, Optional.empty(), List.of());

    /** Takes the log back to its last checkpoint that is whole, or to tick 0, and waits for that. */
    public static RunStartingPoint rewinding(RunWriter writer) {
        RunWriter.Recovery recovery = writer.rewind();
        return new RunStartingPoint(recovery.epoch(), recovery.checkpoint(), recovery.commands());
    }

    public int tick() {
        return checkpoint.map(last -> last.board().getTick()).orElse(0);
    }
}
