package org.throng.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Times every example with the threads that a run chooses for itself, against one thread. */
public final class DefaultThreadsBenchmark {
    private final BenchmarkProcessLauncher launcher;

    public DefaultThreadsBenchmark(BenchmarkProcessLauncher launcher) {
        this.launcher = launcher;
    }

    public List<BenchmarkResultRow> measure(int rounds, Path examples) throws IOException, InterruptedException {
        List<Path> scenarios;
        try (Stream<Path> files = Files.list(examples)) {
            scenarios = files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList();
        }
        BenchmarkRoundSamples samples = new BenchmarkRoundSamples();
        for (int round = 1; round <= rounds; round++) {
            launcher.progress.accept("Round " + round + " of " + rounds);
            for (Path scenario : scenarios) {
                samples.add(scenario.getFileName() + ", all cores against one", gain(scenario, round % 2 == 0));
            }
        }
        return samples.figures();
    }

    /** The order alternates, so that neither kind of run always finds the machine as another example left it. */
    private double gain(Path scenario, boolean oneThreadFirst) throws IOException, InterruptedException {
        if (oneThreadFirst) {
            double oneThread = rate(scenario, "--threads=1");
            return rate(scenario) / oneThread;
        }
        return rate(scenario) / rate(scenario, "--threads=1");
    }

    private double rate(Path scenario, String... threads) throws IOException, InterruptedException {
        return launcher.rate(scenario, ExampleRunOptions.of(scenario, threads));
    }
}
