package org.throng.coordinator.journal;

import java.util.List;
import org.throng.proto.OperatorCommand;
import org.throng.proto.Snapshot;

/**
 * Where a run starts or goes on from.
 *
 * @param commands all that the log holds, in any order
 */
public record Start(int epoch, Snapshot snapshot, List<OperatorCommand> commands) {
    public static Start fresh(Snapshot snapshot) {
        return new Start(1, snapshot, List.of());
    }
}
