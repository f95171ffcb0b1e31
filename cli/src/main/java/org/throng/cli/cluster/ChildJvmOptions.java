package org.throng.cli.cluster;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.throng.coordinator.balance.NodeScheduler;

/** Chooses the Java options of a local cluster's processes. They come before the user's own, which therefore win. */
public final class ChildJvmOptions {
    /** A broker and a coordinator mostly move bytes. The second compiler would only take the nodes' processor time. */
    static final List<String> FIRST_COMPILER_ONLY = List.of("-XX:TieredStopAtLevel=1", "-Dthrong.warm-up=false");

    /** Each node's second compiler takes some 20 s of processor time, and about halves the cost of a step. */
    private static final long BRIEF_STEPS = 100_000_000;

    private ChildJvmOptions() {}

    /** For nodes that share all the cores, and end after one run of so many people and at most so many ticks. */
    public static List<String> ofNodesForOneRun(int people, int ticks) {
        return ofNodesForOneRun(
                people, ticks, ManagementFactory.getRuntimeMXBean().getInputArguments());
    }

    static List<String> ofNodesForOneRun(int people, int ticks, List<String> inherited) {
        if ((long) people * ticks >= BRIEF_STEPS) {
            return List.of();
        }
        List<String> options = new ArrayList<>(FIRST_COMPILER_ONLY);
        // It is the only compiler, so it may take the time to inline more.
        options.addAll(List.of("-XX:C1MaxInlineSize=70", "-XX:C1InlineStackLimit=20"));
        // Java refuses to start with two collectors.
        boolean collectorIsChosen = inherited.stream().anyMatch(option -> option.matches("-XX:\\+Use\\w+GC"));
        if (people <= NodeScheduler.SMALL_RUN_PEOPLE && !collectorIsChosen) {
            // The first compiler makes the usual collector's write barriers dear, and a small heap's pauses are short.
            options.add("-XX:+UseSerialGC");
        }
        return options;
    }
}
