package org.throng.cli.run;

import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.InterruptHandler;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.HttpRefusal;

/** Follows a run on a cluster, and tells the user of the cluster's problems. It outlasts a change of coordinator. */
final class ClusterRunFollower {
    private static final Duration ROUND = Duration.ofMillis(250);
    private static final int ROUNDS_PER_CHECKUP = 4;
    private static final Duration SILENCE_PATIENCE = Duration.ofMinutes(5);

    private final List<ApiClient> coordinators;
    private final Consumer<RunStatus> progress;
    private final Consumer<String> messages;
    private int turn;
    private int rounds;
    private List<String> problems = List.of();
    private long heardNanos = System.nanoTime();

    ClusterRunFollower(List<ApiClient> coordinators, Consumer<RunStatus> progress, Consumer<String> messages) {
        this.messages = messages;
        this.coordinators = coordinators;
        this.progress = progress;
    }

    /** The one that answered last. */
    ApiClient coordinator() {
        return coordinators.get(turn);
    }

    /** Waits a moment and looks. Returns the summary once the run is over. */
    Optional<RunSummary> look(String runId) {
        InterruptHandler.sleep(ROUND);
        Optional<RunStatus> run = attempt(api -> api.run(runId));
        run.ifPresent(progress);
        if (run.isPresent() && ++rounds % ROUNDS_PER_CHECKUP == 0) {
            attempt(ApiClient::cluster).ifPresent(cluster -> tell(cluster.problems()));
        }
        return run.map(RunStatus::summary);
    }

    /** Empty if the coordinator is away, or a new one does not know the run yet. */
    <T> Optional<T> attempt(Function<ApiClient, T> call) {
        try {
            T answer = call.apply(coordinator());
            heardNanos = System.nanoTime();
            return Optional.of(answer);
        } catch (UncheckedIOException | HttpRefusal e) {
            if (e instanceof HttpRefusal refusal
                    && (refusal.status() == HttpURLConnection.HTTP_UNAUTHORIZED
                            || refusal.status() == HttpURLConnection.HTTP_FORBIDDEN)) {
                throw e;
            }
            if (System.nanoTime() - heardNanos > SILENCE_PATIENCE.toNanos()) {
                throw new CommandFailure(
                        "There has been no news of the run for " + SILENCE_PATIENCE.toMinutes() + " minutes. "
                                + e.getMessage(),
                        e);
            }
            if (e instanceof UncheckedIOException) {
                tell(List.of("The coordinator does not answer. The run goes on when one is back."));
            }
            turn = (turn + 1) % coordinators.size();
            return Optional.empty();
        }
    }

    private void tell(List<String> now) {
        now.stream().filter(problem -> !problems.contains(problem)).forEach(messages);
        problems = now;
    }
}
