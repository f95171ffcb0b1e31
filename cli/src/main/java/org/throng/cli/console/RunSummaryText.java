package org.throng.cli.console;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.throng.coordinator.status.ObjectStatus;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;

/** A run's summary in a few lines. */
public final class RunSummaryText {
    private static final int MOST_STUCK_SHOWN = 5;

    private RunSummaryText() {}

    public static void print(RunSummary run, PrintWriter out) {
        out.println(TerminalFormatting.plain(run.name()) + ": " + outcome(run));
        // Everybody who is released waits for one tick.
        if (run.peakBacklog() > 1) {
            out.println("  Up to " + TerminalFormatting.count(run.peakBacklog())
                    + " people waited for room at a source"
                    + (run.backlog() > 0
                            ? "; still waiting at the end: " + TerminalFormatting.count(run.backlog()) + "."
                            : "."));
        }
        printFacilities(run, out);
        if (run.stuck() > 0) {
            out.println("  " + TerminalFormatting.count(run.stuck(), "person is", "people are") + " stuck:");
            run.stuckPeople().stream().limit(MOST_STUCK_SHOWN).forEach(person -> out.println("    " + place(person)));
            if (run.stuck() > MOST_STUCK_SHOWN) {
                out.println("    and " + TerminalFormatting.count(run.stuck() - MOST_STUCK_SHOWN)
                        + " more; see summary.json");
            }
        }
        out.println("  Took " + TerminalFormatting.time(run.wallSeconds()) + " at "
                + TerminalFormatting.count(run.agentStepsPerSecond())
                + " agent-steps a second, ending in " + TerminalFormatting.count(run.regions(), "region", "regions")
                + " on "
                + TerminalFormatting.count(run.nodes(), "node", "nodes")
                + (run.recoveries() > 0
                        ? ", with " + TerminalFormatting.count(run.recoveries(), "recovery", "recoveries")
                        : "")
                + ".");
        out.println("  Seed " + run.seed() + ", state hash " + run.stateHash() + ".");
    }

    private static void printFacilities(RunSummary run, PrintWriter out) {
        Objects.requireNonNullElse(run.objects(), List.<ObjectStatus>of()).stream()
                .filter(object -> object.longestWaitSeconds() >= 1)
                .max(Comparator.comparingDouble(ObjectStatus::longestWaitSeconds))
                .ifPresent(object -> out.println(
                        "  The longest wait in a line was " + TerminalFormatting.time(object.longestWaitSeconds())
                                + ", at " + TerminalFormatting.plain(object.name()) + "."));
        int missed = Objects.requireNonNullElse(run.missedTrains(), 0);
        if (missed > 0) {
            out.println("  Trains were missed " + TerminalFormatting.count(missed, "time", "times") + ".");
        }
    }

    private static String outcome(RunSummary run) {
        String time = TerminalFormatting.time(run.simulatedSeconds());
        if (run.status() == RunState.FINISHED && run.arrived() == run.headCount()) {
            return "everybody has left, " + TerminalFormatting.count(run.arrived(), "person", "people") + " in " + time
                    + ".";
        }
        Integer caught = run.caught();
        int heldBack = Objects.requireNonNullElse(run.heldBack(), 0);
        int inRefuges = Objects.requireNonNullElse(run.inRefuges(), 0);
        int unreleased = run.headCount() - run.spawned() - heldBack;
        // Only a scenario with steered agents, who need not be people, counts catches.
        String counts = caught == null
                ? TerminalFormatting.count(run.arrived()) + " of "
                        + TerminalFormatting.count(run.headCount(), "person", "people")
                        + " gone, "
                        + (inRefuges > 0 ? TerminalFormatting.count(inRefuges) + " in refuges, " : "")
                        + TerminalFormatting.count(run.present() - inRefuges) + " on the floor"
                        + (heldBack > 0
                                ? ", " + TerminalFormatting.count(heldBack) + " kept out by the evacuation"
                                : "")
                : TerminalFormatting.count(run.present()) + " of "
                        + TerminalFormatting.count(run.headCount(), "agent", "agents")
                        + " present"
                        + (run.arrived() > 0 ? ", " + TerminalFormatting.count(run.arrived()) + " gone" : "")
                        + (caught > 0 ? ", " + TerminalFormatting.count(caught) + " caught" : "");
        return (run.status() == RunState.FINISHED ? "" : run.status().word() + " ") + "after " + time + ", with "
                + counts + (unreleased > 0 ? " and " + TerminalFormatting.count(unreleased) + " yet to come." : ".");
    }

    private static String place(RunSummary.StuckPerson person) {
        return TerminalFormatting.plain(String.format(
                Locale.ROOT,
                "%d (%s) on %s at %.2f, %.2f%s",
                person.id(),
                person.population(),
                person.level(),
                person.x(),
                person.y(),
                person.goal() == null ? "" : ", heading for " + person.goal()));
    }
}
