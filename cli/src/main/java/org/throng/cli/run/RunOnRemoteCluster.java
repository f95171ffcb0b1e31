package org.throng.cli.run;

import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.options.ApiToken;
import org.throng.cli.results.RunFolder;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.RunSubmission;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.HttpRefusal;
import org.throng.proto.BadInputException;

/** A run on a cluster that is somebody else's to keep. It does not end with this process. */
final class RunOnRemoteCluster {
    final List<ApiClient> coordinators;
    private final ForegroundRunController terminalRun;

    RunOnRemoteCluster(List<String> urls, ForegroundRunController terminalRun) {
        coordinators = urls.stream()
                .map(url -> new ApiClient(url, ApiToken.fromEnvironment()))
                .toList();
        this.terminalRun = terminalRun;
    }

    void submit(ApiClient leader, RunSubmission submission) {
        String runId = asUser(() -> leader.submit(submission)).id();
        terminalRun.progress.say("Submitted " + runId + " to " + leader.url());
    }

    /** Throws unless one answers and accepts the token. If none leads, the last gets to say why not. */
    ApiClient leader() {
        for (ApiClient coordinator : coordinators.subList(0, coordinators.size() - 1)) {
            try {
                if (asUser(coordinator::cluster).leading()) {
                    return coordinator;
                }
            } catch (UncheckedIOException e) {
                terminalRun.progress.say(String.valueOf(e.getMessage()));
            }
        }
        ApiClient last = coordinators.get(coordinators.size() - 1);
        asUser(last::cluster);
        return last;
    }

    /** What the coordinator blames on the request is the user's mistake. */
    static <T> T asUser(Supplier<T> call) {
        try {
            return call.get();
        } catch (HttpRefusal e) {
            throw e.status() < HttpURLConnection.HTTP_INTERNAL_ERROR
                    ? new BadInputException(String.valueOf(e.getMessage()), e)
                    : e;
        }
    }

    RunSummary follow(String runId, RunFolder folder, boolean keepLog) {
        ClusterRunFollower follower =
                new ClusterRunFollower(coordinators, terminalRun.progress::show, terminalRun.progress::say);
        Optional<RunSummary> summary = Optional.empty();
        while (summary.isEmpty()) {
            if (terminalRun.interruption.isRequested()) {
                throw new CommandFailure("No longer following " + runId + ". It goes on, and can be cancelled at "
                        + follower.coordinator().url());
            }
            summary = follower.look(runId);
        }
        folder.writeJson(RunFolder.SUMMARY, summary.get());
        if (keepLog) {
            follower.coordinator().downloadLog(runId, folder.log().path());
        }
        return summary.get();
    }
}
