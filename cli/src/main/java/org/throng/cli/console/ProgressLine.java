package org.throng.cli.console;

import java.io.PrintWriter;
import java.util.Collection;
import java.util.Locale;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunStatus;

/** A progress bar that redraws itself on a terminal. In a file or a pipe it is a new line every few seconds. */
public final class ProgressLine implements AutoCloseable {
    private static final int BAR_LETTERS = 12;
    private static final long PLAIN_NANOS = 5_000_000_000L;

    private final PrintWriter err;
    /** The launcher says so: Java cannot tell whether standard error is a terminal. */
    private final boolean redraws = Boolean.getBoolean("throng.terminal");

    private long printedNanos = System.nanoTime();
    private RunState lastState = RunState.RUNNING;
    private int recoveries = -1;
    private boolean drawn;

    public ProgressLine(PrintWriter err) {
        this.err = err;
    }

    public void show(RunStatus run) {
        for (int next = recoveries; next >= 0 && next < run.log().recoveries().size(); next++) {
            RunStatus.Recovery recovery = run.log().recoveries().get(next);
            say(recovery.cause() + ". The run goes on from tick " + recovery.tick() + ".");
        }
        if (run.status().isOver()) {
            return;
        }
        recoveries = Math.max(recoveries, run.log().recoveries().size());
        draw(describe(run), run.status() != lastState);
        lastState = run.status();
    }

    /** Of a study, with the runs that are going. */
    public void show(int over, int runs, Collection<RunStatus> going) {
        double done =
                (over + going.stream().mapToDouble(ProgressLine::shareDone).sum()) / runs;
        draw(
                bar(done) + "  " + over + " of " + runs + " runs done, "
                        + going.stream()
                                .filter(run -> run.status() == RunState.RUNNING)
                                .count() + " running",
                false);
    }

    private synchronized void draw(String line, boolean isNews) {
        if (redraws) {
            err.print("\r" + line + "\033[K");
            err.flush();
            drawn = true;
        } else if (isNews || System.nanoTime() - printedNanos > PLAIN_NANOS) {
            err.println(line);
            printedNanos = System.nanoTime();
        }
    }

    /** A run ends with its duration or with its last person, whichever comes first. */
    private static double shareDone(RunStatus run) {
        return Math.min(
                1,
                Math.max(
                        run.simulatedSeconds() / run.durationSeconds(),
                        (double) run.arrived() / Math.max(1, run.people())));
    }

    private static String bar(double done) {
        int filled = (int) (Math.min(1, done) * BAR_LETTERS);
        return String.format(
                Locale.ROOT, "[%s%s] %2d%%", "#".repeat(filled), ".".repeat(BAR_LETTERS - filled), (int) (100 * done));
    }

    /** Prints a line above the bar. */
    public synchronized void say(String message) {
        close();
        err.println(TerminalFormatting.plain(message));
    }

    private static String describe(RunStatus run) {
        double done = shareDone(run);
        String line = bar(done)
                + String.format(
                        Locale.ROOT,
                        "  %.0f s, %s present",
                        run.simulatedSeconds(),
                        TerminalFormatting.count(run.present()));
        double factor = run.performance().realTimeFactor();
        if (run.status() == RunState.WAITING && run.log().backlogBytes() > 0) {
            return line + ", waiting for Kafka";
        }
        if (run.status() != RunState.RUNNING || factor == 0) {
            return line + ", " + run.status().word();
        }
        double secondsToGo = done == 0 ? run.durationSeconds() : run.simulatedSeconds() * (1 - done) / done;
        return line + String.format(Locale.ROOT, factor < 1 ? ", %.2fx real time, " : ", %.1fx real time, ", factor)
                + TerminalFormatting.time(secondsToGo / factor) + " left";
    }

    /** Takes the bar off the screen. */
    @Override
    public synchronized void close() {
        if (drawn) {
            err.print("\r\033[K");
            err.flush();
            drawn = false;
        }
    }
}
