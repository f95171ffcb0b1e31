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
public sealed interface RegionReply {
    record Stepped(RegionDone done, Map<Long, Border> borders, List<CompletableFuture<PartRef>> parts)
            implements RegionReply {}

    /** To being opened, and to a checkpoint. */
    record Written(List<CompletableFuture<PartRef>> parts) implements RegionReply {}

    record Counted(CrowdSummary crowd) implements RegionReply {}

    record Dealt(List<Delivery> deliveries) implements RegionReply {}

    record Broken(Throwable cause) implements RegionReply {}
}
