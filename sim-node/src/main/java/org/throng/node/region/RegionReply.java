package org.throng.node.region;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.throng.proto.AgentBlock;
import org.throng.proto.Border;
import org.throng.proto.RegionDone;

/** What a region answers. A list of parts is empty if there was nothing to write. */
public sealed interface RegionReply {
    record Opened() implements RegionReply {}

    record Stepped(RegionDone done, Map<Long, Border> borders, List<CompletableFuture<Long>> parts)
            implements RegionReply {}

    record Written(List<CompletableFuture<Long>> parts) implements RegionReply {}

    record Saved(AgentBlock agents) implements RegionReply {}

    record Broken(RuntimeException cause) implements RegionReply {}
}
