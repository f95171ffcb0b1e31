package org.throng.node.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.throng.proto.ClusterMessage;
import org.throng.proto.PartRef;
import org.throng.proto.Stored;

/** The parts that a node has written and not yet reported. They outlive a term: a new cut does not wait for the log. */
final class UnreportedLogParts {
    private record Awaited(AssignmentTerm term, int tick, boolean checkpoint, List<CompletableFuture<PartRef>> parts) {}

    private final Deque<Awaited> awaited = new ArrayDeque<>();

    void await(AssignmentTerm term, int tick, boolean checkpoint, List<CompletableFuture<PartRef>> parts) {
        awaited.addLast(new Awaited(term, tick, checkpoint, parts));
    }

    void sendStored() {
        while (!awaited.isEmpty() && awaited.getFirst().parts().stream().allMatch(CompletableFuture::isDone)) {
            Awaited first = awaited.removeFirst();
            Stored.Builder stored = Stored.newBuilder().setTick(first.tick()).setCheckpoint(first.checkpoint());
            try {
                first.parts().forEach(part -> stored.addParts(part.join()));
                first.term().report(ClusterMessage.newBuilder().setStored(stored));
            } catch (CompletionException e) {
                first.term().fail(Objects.requireNonNullElse(e.getCause(), e));
            }
        }
    }

    void clear() {
        awaited.clear();
    }
}
