package org.throng.recording;

import java.util.Comparator;
import java.util.List;
import org.throng.proto.AgentBlock;
import org.throng.proto.Board;
import org.throng.proto.LogPart;
import org.throng.proto.PartRef;
import org.throng.recording.carrier.RecordSource;

/**
 * A checkpoint without its agents, which stay in the log.
 *
 * @param parts in the order in which they were committed, which keeps neighbours together
 */
public record CheckpointManifest(Board board, List<PartRef> parts) {
    /** Reads some of the parts of the checkpoint at a tick. */
    public static List<AgentBlock> read(RunAddress address, int tick, List<PartRef> parts) {
        try (RecordSource source = address.openSource()) {
            // A file is readable only as far as it has been scanned.
            if (address instanceof RunAddress.InFile) {
                source.scan((offset, record) -> {});
            }
            return parts.stream()
                    .sorted(Comparator.comparingLong(PartRef::getOffset))
                    .map(part -> LogRecordIo.part(address, source, part, tick, LogPart.KindCase.CHECKPOINT)
                            .getCheckpoint())
                    .toList();
        }
    }
}
