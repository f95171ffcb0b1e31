package org.throng.cli.run;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.study.RunAnalysis;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.RunSummaryText;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.RunReport;
import org.throng.cli.results.StudyPlan;
import org.throng.cli.results.StudyPlan.Member;
import org.throng.coordinator.api.ApiClient;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.carrier.DaemonThreads;
import picocli.CommandLine.ExitCode;

/** Carries a study out: the runs that have not finished yet, side by side, and then one comparison of all. */
final class StudyRunner {
    private static final Duration ROUND = Duration.ofMillis(100);

    /** Where a study's runs take place. */
    interface Runner {
        /** How many of so many runs it should be given at once. */
        int width(int runs);

        /** Fills the folder, going on from what it holds of this run if it can. Safe for several threads. */
        RunSummary run(Member member, RunFolder folder, Consumer<RunStatus> watcher);

        /** Called a few times a second. */
        default void tend() {}
    }

    private record Result(RunSummary summary, @Nullable RunAnalysis measured) {}

    private final StudyPlan plan;
    private final RunFolder folder;
    private final ForegroundRunController terminalRun;
    private final List<Member> members;
    private final Map<String, RunStatus> going = new ConcurrentHashMap<>();

    /** A cluster may finish many runs at once, and their reports are made on this machine. */
    private final Semaphore cores = new Semaphore(Runtime.getRuntime().availableProcessors());

    StudyRunner(StudyPlan plan, RunFolder folder, ForegroundRunController terminalRun) {
        this.plan = plan;
        this.folder = folder;
        this.terminalRun = terminalRun;
        members = plan.members();
    }

    /** Returns the exit code. */
    int on(RunLocationOptions where) {
        int left = (int) members.stream()
                .filter(member -> StudyPlan.resultOf(member, folder.path()).isEmpty())
                .count();
        if (left < members.size()) {
            terminalRun.progress.say(
                    (members.size() - left) + " of the study's " + members.size() + " runs have finished already.");
        }
        if (!where.cluster.isEmpty()) {
            RunOnRemoteCluster remote = new RunOnRemoteCluster(where.cluster, terminalRun);
            return with(new StudyOnCluster(remote.coordinators, remote.leader(), terminalRun, () -> {}), left);
        }
        if (where.resources.nodes == null || left == 0) {
            return with(new StudyInProcess(where, members.get(0), terminalRun), left);
        }
        RunFolder.delete(folder.path().resolve(RunFolder.CLUSTER_DATA));
        ThrowAwayCluster nodes = where.throwAwayCluster(null, folder, terminalRun);
        boolean failed = true;
        try {
            ApiClient api = nodes.start();
            int exitCode = with(new StudyOnCluster(List.of(api), api, terminalRun, nodes::tend), left);
            failed = false;
            return exitCode;
        } finally {
            nodes.discard(failed && !terminalRun.interruption.isRequested());
        }
    }

    private int with(Runner runner, int left) {
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.max(1, runner.width(Math.max(1, left))), DaemonThreads.named("throng-study"));
        try {
            List<CompletableFuture<Optional<Result>>> results = members.stream()
                    .map(member -> CompletableFuture.supplyAsync(() -> complete(member, runner), threads))
                    .toList();
            CompletableFuture<?> all = CompletableFuture.allOf(results.toArray(CompletableFuture<?>[]::new));
            while (!all.isDone()) {
                runner.tend();
                terminalRun.progress.show(
                        (int) results.stream().filter(CompletableFuture::isDone).count(),
                        members.size(),
                        going.values());
                all.handle((nothing, failure) -> true)
                        .completeOnTimeout(false, ROUND.toMillis(), TimeUnit.MILLISECONDS)
                        .join();
            }
            terminalRun.progress.close();
            return conclude(
                    results.stream().flatMap(result -> joined(result).stream()).toList());
        } finally {
            threads.shutdownNow();
        }
    }

    private static <T> T joined(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Empty unless it has finished. */
    private Optional<Result> complete(Member member, Runner runner) {
        Path path = folder.path().resolve(member.folder());
        Optional<RunSummary> earlier = StudyPlan.resultOf(member, folder.path());
        if (terminalRun.interruption.isRequested()) {
            return earlier.map(summary -> new Result(summary, null));
        }
        RunSummary summary = earlier.orElseGet(() -> {
            try (RunFolder own = RunFolder.open(path)) {
                return runner.run(member, own, status -> going.put(member.runId(), status));
            } finally {
                going.remove(member.runId());
            }
        });
        if (summary.status() != RunState.FINISHED) {
            if (!terminalRun.interruption.isRequested()) {
                terminalRun.progress.say("The run with " + member.place().label() + " is "
                        + summary.status().word() + " at tick " + summary.ticks() + ". "
                        + Objects.requireNonNullElse(summary.error(), ""));
            }
            return Optional.empty();
        }
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println(TerminalFormatting.plain("With " + member.place().label() + ":"));
        RunSummaryText.print(summary, out);
        out.println("Results are in " + TerminalFormatting.plain(path.toString()));
        RunAnalysis measured =
                plan.base().recordsFrames() && !terminalRun.interruption.isRequested() ? report(path, out) : null;
        if (earlier.isEmpty()) {
            terminalRun.progress.close();
            terminalRun.out.print(text);
            terminalRun.out.flush();
        }
        return Optional.of(new Result(summary, measured));
    }

    private RunAnalysis report(Path path, PrintWriter out) {
        cores.acquireUninterruptibly();
        try {
            RunAnalysis measured = RunReport.measure(path);
            RunReport.writeOn(measured, path, out);
            return measured;
        } finally {
            cores.release();
        }
    }

    private int conclude(List<Result> results) {
        if (results.size() < members.size() || terminalRun.interruption.isRequested()) {
            throw new CommandFailure(results.size() + " of the study's " + members.size()
                    + " runs have finished. Go on with: throng resume " + TerminalFormatting.quoted(folder.path()));
        }
        boolean areMet = RunReport.writeOn(
                plan,
                results.stream().map(Result::summary).toList(),
                results.stream()
                        .flatMap(result -> Stream.ofNullable(result.measured()))
                        .toList(),
                folder.path(),
                terminalRun.out);
        return areMet || !plan.strict() ? ExitCode.OK : ExitCode.SOFTWARE;
    }
}
