package org.throng.cli.run;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.InterruptHandler;
import org.throng.cli.console.ProgressLine;
import org.throng.cli.console.RunSummaryText;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.RunReport;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.local.ThreadCountPolicy;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.RunSummary;
import org.throng.recording.RunWriter;
import org.throng.recording.carrier.LogException;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** One run as the user at the terminal sees it: progress, Ctrl-C and the result. */
final class ForegroundRunController implements AutoCloseable {
    /** Enough to copy a long log out of a cluster. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    final ProgressLine progress;
    final InterruptHandler interruption = new InterruptHandler(PATIENCE);
    final PrintWriter out;

    /** Whether a criterion that is not met is a failure. */
    boolean isStrict;

    ForegroundRunController(CommandLine command) {
        out = command.getOut();
        progress = new ProgressLine(command.getErr());
    }

    /** After Ctrl-C the process ends as soon as this is closed, so a failure is reported before that. */
    int guard(IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (RuntimeException e) {
            if (!interruption.isRequested()) {
                throw e;
            }
            progress.say(String.valueOf(e.getMessage()));
            return ExitCode.SOFTWARE;
        }
    }

    /** Runs in this process, closes the log if there is one, and fills the folder. */
    RunSummary runHere(Supplier<LocalRun> run, ThreadCountPolicy threads, @Nullable RunWriter log, RunFolder folder) {
        return runHere(run, threads, log, folder, progress::show);
    }

    /** The same, for one of several runs. */
    RunSummary runHere(
            Supplier<LocalRun> run,
            ThreadCountPolicy threads,
            @Nullable RunWriter log,
            RunFolder folder,
            Consumer<RunStatus> watcher) {
        RunSummary summary = null;
        try (log) {
            summary = follow(run.get(), threads, watcher);
            folder.writeJson(RunFolder.SUMMARY, summary);
        } catch (LogException | UncheckedIOException e) {
            // A disk that has stopped the run refuses the rest too, and the run's own failure says more.
            if (summary == null || summary.status() != RunState.FAILED) {
                throw e;
            }
        }
        if (log != null && summary.status() != RunState.FAILED) {
            folder.keepCopyOf(log.address());
        }
        return summary;
    }

    private RunSummary follow(LocalRun run, ThreadCountPolicy threads, Consumer<RunStatus> watcher) {
        return run.run(threads, status -> {
            if (interruption.isRequested()) {
                if (status.status() == RunState.WAITING) {
                    throw new CommandFailure(
                            "Stopped while Kafka is away. 'throng resume' goes on from the last checkpoint.");
                }
                run.cancel();
            }
            watcher.accept(status);
        });
    }

    /**
     * Prints the result, and returns the exit code.
     *
     * @param results where the results are, as {@code resume} takes it
     * @param resumable whether there is a log
     */
    int conclude(RunSummary summary, Object results, boolean resumable) {
        progress.close();
        String resume = resumable ? " Go on with: throng resume " + TerminalFormatting.quoted(results) : "";
        if (summary.status() == RunState.FAILED) {
            throw new CommandFailure("The run failed at tick " + summary.ticks() + ". "
                    + String.valueOf(summary.error()).replaceAll("\\.$", "") + "." + resume);
        }
        RunSummaryText.print(summary, out);
        out.println("Results are in " + TerminalFormatting.plain(results.toString()));
        if (summary.status() == RunState.FINISHED) {
            boolean areMet = resumable
                    && results instanceof Path folder
                    && !interruption.isRequested()
                    && RunReport.write(folder, out);
            return areMet || !isStrict ? ExitCode.OK : ExitCode.SOFTWARE;
        }
        progress.say("The run was cancelled." + resume);
        return ExitCode.SOFTWARE;
    }

    @Override
    public void close() {
        progress.close();
        interruption.close();
    }
}
