package org.throng.cli.run;

import org.jspecify.annotations.Nullable;
import org.throng.cli.options.OptionLimits;
import org.throng.coordinator.local.ThreadCountPolicy;
import org.throng.coordinator.lockstep.RunSettings;
import picocli.CommandLine.Option;

/** The options that say what a run may use. None of them changes its result. */
final class ParallelismOptions {
    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Threads that step regions; with --nodes, on each node. Default: as many cores as pay.")
    @Nullable
    Integer threads;

    @Option(names = "--regions", paramLabel = "N", description = "Cut the plan into at least N regions.")
    int regions = 1;

    @Option(
            names = "--nodes",
            paramLabel = "N",
            description = "Run on a throw-away local cluster: a broker, a coordinator and N node processes.")
    @Nullable
    Integer nodes;

    void check() {
        OptionLimits.require("--threads", threads, 1, OptionLimits.MOST_THREADS);
        OptionLimits.require("--regions", regions, 1, RunSettings.MOST_REGIONS);
        OptionLimits.require("--nodes", nodes, 1, OptionLimits.MOST_LOCAL_NODES);
    }

    /** For one of so many runs that go side by side in this process. */
    ThreadCountPolicy threadCount(int runs) {
        int share = threadsInEachProcess() / runs;
        return threads == null && regions == 1 ? ThreadCountPolicy.upTo(share) : ThreadCountPolicy.exactly(share);
    }

    int threadsInEachProcess() {
        return threads != null ? threads : OptionLimits.coresForEachOf(nodes == null ? 1 : nodes);
    }
}
