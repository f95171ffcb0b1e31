package org.throng.coordinator.queue;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.proto.WorldSpec;

/**
 * All that a coordinator shows, at one moment. Immutable, so that no request has to wait for the barrier.
 *
 * @param runs those in the queue, in its order, and then the others, newest first
 * @param worlds of the runs in the queue
 */
public record CoordinatorSnapshot(ClusterStatus cluster, List<RunStatus> runs, Map<String, WorldSpec> worlds) {
    public static CoordinatorSnapshot outside(KafkaRunStore store, String version) {
        return new CoordinatorSnapshot(
                new ClusterStatus(
                        store.clusterName(),
                        version,
                        false,
                        store.kafka().servers(),
                        false,
                        null,
                        List.of(),
                        List.of("This coordinator is not in a cluster yet."),
                        List.of()),
                List.of(),
                Map.of());
    }

    public Optional<RunStatus> run(String id) {
        return runs.stream().filter(run -> run.id().equals(id)).findFirst();
    }

    /** The first run that is going, or else the first that is not over. */
    public Optional<RunStatus> current() {
        return runs.stream()
                .filter(run -> !run.status().isOver())
                .min(Comparator.comparing(run -> run.status() != RunState.RUNNING));
    }
}
