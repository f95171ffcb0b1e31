package org.throng.cli.console;

import java.io.PrintWriter;
import java.util.Locale;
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

    private static String outcome(Summary run) {
        String time = Words.time(run.simulatedSeconds());
        if (run.status() == RunState.FINISHED && run.remaining() == 0) {
            return "everybody has left, " + Words.count(run.arrived(), "person", "people") + " in " + time + ".";
        }
        int unreleased = run.arrived() + run.remaining() - run.spawned();
        return (run.status() == RunState.FINISHED ? "" : run.status().word() + " ") + "after " + time + ", with "
                + Words.count(run.arrived()) + " of " + Words.count(run.arrived() + run.remaining(), "person", "people")
                + " gone, " + Words.count(run.spawned() - run.arrived()) + " on the floor"
                + (unreleased > 0 ? " and " + Words.count(unreleased) + " yet to come." : ".");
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
