package org.throng.cli.console;

import java.io.PrintWriter;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.throng.coordinator.status.ObjectStatus;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.Summary;

/** A run's summary in a few lines. */
public final class ResultText {
    private static final int MOST_STUCK_SHOWN = 5;

    private ResultText() {}

    public static void print(Summary run, PrintWriter out) {
        out.println(Words.plain(run.name()) + ": " + outcome(run));
        // Everybody who is released waits for one tick.
        if (run.peakBacklog() > 1) {
            out.println("  Up to " + Words.count(run.peakBacklog())
                    + " people waited for room at a source"
                    + (run.backlog() > 0 ? "; still waiting at the end: " + Words.count(run.backlog()) + "." : "."));
        }
        printFacilities(run, out);
        if (run.stuck() > 0) {
            out.println("  " + Words.count(run.stuck(), "person is", "people are") + " stuck:");
            run.stuckPeople().stream().limit(MOST_STUCK_SHOWN).forEach(person -> out.println("    " + place(person)));
            if (run.stuck() > MOST_STUCK_SHOWN) {
                out.println("    and " + Words.count(run.stuck() - MOST_STUCK_SHOWN) + " more; see summary.json");
            }
        }
        out.println("  Took " + Words.time(run.wallSeconds()) + " at " + Words.count(run.agentStepsPerSecond())
                + " agent-steps a second, ending in " + Words.count(run.regions(), "region", "regions") + " on "
                + Words.count(run.nodes(), "node", "nodes")
                + (run.recoveries() > 0 ? ", with " + Words.count(run.recoveries(), "recovery", "recoveries") : "")
                + ".");
        out.println("  Seed " + run.seed() + ", state hash " + run.stateHash() + ".");
    }

    private static void printFacilities(Summary run, PrintWriter out) {
        Objects.requireNonNullElse(run.objects(), List.<ObjectStatus>of()).stream()
                .filter(object -> object.longestWaitSeconds() >= 1)
                .max(Comparator.comparingDouble(ObjectStatus::longestWaitSeconds))
                .ifPresent(object -> out.println("  The longest wait in a line was "
                        + Words.time(object.longestWaitSeconds()) + ", at " + Words.plain(object.name()) + "."));
        int missed = Objects.requireNonNullElse(run.missedTrains(), 0);
        if (missed > 0) {
            out.println("  Trains were missed " + Words.count(missed, "time", "times") + ".");
        }
    }

    private static String outcome(Summary run) {
        String time = Words.time(run.simulatedSeconds());
        if (run.status() == RunState.FINISHED && run.arrived() == run.headCount()) {
            return "everybody has left, " + Words.count(run.arrived(), "person", "people") + " in " + time + ".";
        }
        Integer caught = run.caught();
        int heldBack = Objects.requireNonNullElse(run.heldBack(), 0);
        int inRefuges = Objects.requireNonNullElse(run.inRefuges(), 0);
        int unreleased = run.headCount() - run.spawned() - heldBack;
        // Only a scenario with steered agents, who need not be people, counts catches.
        String counts = caught == null
                ? Words.count(run.arrived()) + " of " + Words.count(run.headCount(), "person", "people") + " gone, "
                        + (inRefuges > 0 ? Words.count(inRefuges) + " in refuges, " : "")
                        + Words.count(run.present() - inRefuges) + " on the floor"
                        + (heldBack > 0 ? ", " + Words.count(heldBack) + " kept out by the evacuation" : "")
                : Words.count(run.present()) + " of " + Words.count(run.headCount(), "agent", "agents") + " present"
                        + (run.arrived() > 0 ? ", " + Words.count(run.arrived()) + " gone" : "")
                        + (caught > 0 ? ", " + Words.count(caught) + " caught" : "");
        return (run.status() == RunState.FINISHED ? "" : run.status().word() + " ") + "after " + time + ", with "
                + counts + (unreleased > 0 ? " and " + Words.count(unreleased) + " yet to come." : ".");
    }

    private static String place(Summary.StuckPerson person) {
        return Words.plain(String.format(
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
