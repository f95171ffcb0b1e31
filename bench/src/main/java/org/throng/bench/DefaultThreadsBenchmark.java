package org.throng.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times every example with the threads that a run chooses for itself, against one thread. */
public final class DefaultThreadsBenchmark {
    /** The simulated seconds of those that would take minutes. All others run to their end. */
    private static final Map<String, Integer> SHORTENED = Map.of("festival.yaml", 300, "street.yaml", 60);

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
        List<String> options = new ArrayList<>(List.of(threads));
        options.add("--record=none");
        Integer seconds = SHORTENED.get(scenario.getFileName().toString());
        if (seconds != null) {
            options.add("--duration=" + seconds);
        }
        return launcher.rate(scenario, options.toArray(String[]::new));
    }
}
