package org.throng.node.region;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.throng.proto.Border;
import org.throng.proto.CrowdSummary;
import org.throng.proto.Delivery;
import org.throng.proto.PartRef;
import org.throng.proto.RegionDone;

/** What a region answers to its node. A list of parts is empty if there was nothing to write. */
public sealed interface RegionReplyToHost {
    record Stepped(RegionDone done, Map<Long, Border> borders, List<CompletableFuture<PartRef>> parts)
            implements RegionReplyToHost {}

    /** To being opened, and to a checkpoint. */
    record Written(List<CompletableFuture<PartRef>> parts) implements RegionReplyToHost {}

    record Counted(CrowdSummary crowd) implements RegionReplyToHost {}

    record Dealt(List<Delivery> deliveries) implements RegionReplyToHost {}

    record Broken(Throwable cause) implements RegionReplyToHost {}
}
