package org.throng.bench;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.scenario.Scenario;

/** Records an hour of the station, with its morning repeated, and watches what stays on the heap after full collections. */
public final class HeapGrowthBenchmark {
    private static final int REPEATS = 6;
    private static final int PERIOD_MINUTES = 10;
    private static final long MILLIS_BETWEEN_SAMPLES = 2000;

    private HeapGrowthBenchmark() {}

    public static List<BenchmarkResultRow> measure(BenchmarkProcessLauncher launcher, Path station)
            throws IOException, InterruptedException {
        Files.copy(station.resolveSibling("station.wkt"), launcher.scratch("station.wkt"));
        List<String> trains = Files.readAllLines(station.resolveSibling("station.csv"));
        List<String> hour = new ArrayList<>(trains.subList(0, 1));
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            int later = repeat * PERIOD_MINUTES;
            trains.stream()
                    .skip(1)
                    .map(train -> Pattern.compile("(\\d+):(\\d\\d):")
                            .matcher(train)
                            .replaceAll(time -> {
                                int minutes =
                                        60 * Integer.parseInt(time.group(1)) + Integer.parseInt(time.group(2)) + later;
                                return String.format(Locale.ROOT, "%d:%02d:", minutes / 60, minutes % 60);
                            }))
                    .forEach(hour::add);
        }
        Files.write(launcher.scratch("station.csv"), hour);
        Stream<String> arrivals = Scenario.load(station, List.of()).world().spec().getPopulationsList().stream()
                .filter(population -> population.getReleases(0).getRandom())
                .map(population -> "--set=populations." + population.getName() + ".count="
                        + (int) (3600 * population.getReleases(0).getRate()));
        Process run = launcher.start(
                Files.readString(station),
                Stream.concat(Stream.of("--duration=3600"), arrivals).toArray(String[]::new));
        List<Double> megabytes = sample(launcher, run);
        launcher.finish(run);
        int quarter = megabytes.size() / 4;
        String quarters = IntStream.range(0, 4)
                .mapToObj(k -> String.format(
                        Locale.ROOT,
                        "%.1f",
                        megabytes.subList(k * quarter, (k + 1) * quarter).stream()
                                .sorted()
                                .toList()
                                .get(quarter / 2)))
                .collect(Collectors.joining(", "));
        return List.of(new BenchmarkResultRow(
                String.format(
                        Locale.ROOT,
                        "An hour of the station, %,.0f people: MB of heap after collection, by quarter",
                        launcher.summary("spawned")),
                quarters));
    }

    private static List<Double> sample(BenchmarkProcessLauncher launcher, Process run)
            throws IOException, InterruptedException {
        List<Double> megabytes = new ArrayList<>();
        while (!run.waitFor(MILLIS_BETWEEN_SAMPLES, TimeUnit.MILLISECONDS)
                && !Files.exists(launcher.result("summary.json"))) {
            Process histogram = launcher.startTool("jcmd", List.of(Long.toString(run.pid()), "GC.class_histogram"));
            Matcher total = Pattern.compile("Total\\s+\\d+\\s+(\\d+)")
                    .matcher(new String(histogram.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
            if (total.find()) {
                megabytes.add(Long.parseLong(total.group(1)) / 1e6);
            }
        }
        if (megabytes.size() < 4) {
            throw new IOException("the heap could not be sampled with jcmd");
        }
        return megabytes;
    }
}
