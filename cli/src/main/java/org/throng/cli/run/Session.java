package org.throng.cli.run;

import java.io.PrintWriter;
import java.time.Duration;
import org.throng.cli.console.Failure;
import org.throng.cli.console.Interruption;
import org.throng.cli.console.ProgressLine;
import org.throng.cli.console.ResultText;
import org.throng.cli.console.Words;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.Summary;
import picocli.CommandLine;
import picocli.CommandLine.ExitCode;

/** One run as the user at the terminal sees it: progress, Ctrl-C and the result. */
final class Session implements AutoCloseable {
    /** Enough to copy a long log out of a cluster. */
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    final ProgressLine progress;
    final Interruption interruption = new Interruption(PATIENCE);
    private final PrintWriter out;

    Session(CommandLine command) {
        out = command.getOut();
        progress = new ProgressLine(command.getErr());
    }

    Summary follow(LocalRun run, int threads) {
        return run.run(threads, status -> {
            if (interruption.isRequested()) {
                if (status.status() == RunState.WAITING) {
                    throw new Failure("Stopped while Kafka is away. 'throng resume' goes on from the last checkpoint.");
                }
                run.cancel();
            }
            progress.show(status);
        });
    }

    /**
     * Prints the result, and returns the exit code.
     *
     * @param results where the results are, as {@code resume} takes it
     * @param resumable whether there is a log
     */
    int conclude(Summary summary, Object results, boolean resumable) {
        progress.close();
        String resume = resumable ? " Go on with: throng resume " + Words.quoted(results) : "";
        if (summary.status() == RunState.FAILED) {
            throw new Failure("The run failed at tick " + summary.ticks() + ". "
                    + String.valueOf(summary.error()).replaceAll("\\.$", "") + "." + resume);
        }
        ResultText.print(summary, out);
        out.println("Results are in " + Words.plain(results.toString()));
        if (summary.status() == RunState.FINISHED) {
            return ExitCode.OK;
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
