package org.throng.cli.run;

import java.net.HttpURLConnection;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.StudyPlan.Member;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.api.CommandRequest;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.node.web.HttpRefusal;

/** A study's runs on a cluster. It keeps a few more in the queue than the nodes have threads. */
final class StudyOnCluster implements StudyRunner.Runner {
    private static final int SPARE_RUNS = 2;
    private static final int MOST_FOLLOWED = 128;

    private final List<ApiClient> coordinators;
    private final ApiClient leader;
    private final ForegroundRunController terminalRun;
    private final Runnable tend;

    /** All runs hear of the cluster's problems, and the user should once. */
    private final Set<String> said = ConcurrentHashMap.newKeySet();

    StudyOnCluster(List<ApiClient> coordinators, ApiClient leader, ForegroundRunController terminalRun, Runnable tend) {
        this.coordinators = coordinators;
        this.leader = leader;
        this.terminalRun = terminalRun;
        this.tend = tend;
    }

    @Override
    public int width(int runs) {
        int threads = leader.cluster().members().stream()
                .flatMap(member -> Stream.ofNullable(member.load()))
                .mapToInt(ClusterStatus.Load::threads)
                .sum();
        return Math.min(Math.min(runs, MOST_FOLLOWED), threads + SPARE_RUNS);
    }

    @Override
    public RunSummary run(Member member, RunFolder folder, Consumer<RunStatus> watcher) {
        ClusterRunFollower follower = new ClusterRunFollower(coordinators, watcher, message -> {
            if (said.add(message)) {
                terminalRun.progress.say(message);
            }
        });
        while (follower.attempt(api -> enqueue(api, member)).isEmpty()) {
            requireGoingOn(folder, Duration.ofSeconds(1));
        }
        Optional<RunSummary> summary = Optional.empty();
        while (summary.isEmpty()) {
            requireGoingOn(folder, Duration.ZERO);
            summary = follower.look(member.runId());
        }
        // The log first, since the summary marks the run as done.
        if (member.submission().recordsFrames() && summary.get().status() == RunState.FINISHED) {
            follower.coordinator().downloadLog(member.runId(), folder.log().path());
        }
        folder.writeJson(RunFolder.SUMMARY, summary.get());
        return summary.get();
    }

    /** A run that the cluster knows from an earlier attempt is followed or resumed, and not begun again. */
    private static RunStatus enqueue(ApiClient api, Member member) {
        RunStatus known;
        try {
            known = api.run(member.runId());
        } catch (HttpRefusal e) {
            if (e.status() != HttpURLConnection.HTTP_NOT_FOUND || !api.cluster().kafkaAnswers()) {
                throw e;
            }
            return RunOnRemoteCluster.asUser(() -> api.submit(member.submission()));
        }
        if (known.status() == RunState.CANCELLED || known.status() == RunState.FAILED) {
            api.command(member.runId(), CommandRequest.of("resume"));
        }
        return known;
    }

    private void requireGoingOn(RunFolder folder, Duration wait) {
        if (terminalRun.interruption.await(wait)) {
            throw new CommandFailure("The study is stopped, with the run in " + folder.path()
                    + " unfinished. The same command with the same --out goes on, and so does 'throng resume'.");
        }
    }

    @Override
    public void tend() {
        tend.run();
    }
}
