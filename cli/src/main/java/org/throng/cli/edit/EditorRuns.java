package org.throng.cli.edit;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.report.Report;
import org.throng.cli.cluster.ChildProcess;
import org.throng.cli.console.InterruptHandler;
import org.throng.node.web.HttpRefusal;
import org.throng.proto.BadInputException;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.carrier.LogException;
import org.throng.recording.frames.Frame;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;

/** The runs that the page starts. Each is a {@code throng run} of the saved file, with its results beside the scenario. */
final class EditorRuns implements AutoCloseable {
    private static final int MOST_SEEDS = 100;
    private static final int MOST_DRAWN = 20_000;
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /**
     * How the latest run stands.
     *
     * @param run counted from 1; 0 before the first
     * @param people for each, x and y in the scenario's coordinates, the level's index and the population's
     */
    record Progress(
            int run,
            boolean isGoing,
            boolean hasReport,
            boolean hasComparison,
            String message,
            int frames,
            double secondsEach,
            int left,
            int all,
            List<Double> people) {}

    private record Run(Path folder, ChildProcess child) {}

    private final Path scenario;
    private final List<Run> runs = new ArrayList<>();
    private final List<ChildProcess> viewers = new ArrayList<>();
    private @Nullable RunReader log;

    EditorRuns(Path scenario) {
        this.scenario = scenario;
    }

    synchronized Progress start(int seeds) {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new BadInputException("The number of seeds must be from 1 to " + MOST_SEEDS);
        }
        stop();
        closeLog();
        String name = String.valueOf(scenario.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path folder = IntStream.iterate(1, count -> count + 1)
                .mapToObj(count -> scenario.resolveSibling("runs").resolve(name + "-" + count))
                .filter(free -> !Files.exists(free) && !Files.exists(outputOf(free)))
                .findFirst()
                .orElseThrow();
        List<String> arguments = new ArrayList<>(List.of("run", scenario.toString(), "--out", folder.toString()));
        arguments.addAll(seeds > 1 ? List.of("--runs", String.valueOf(seeds)) : List.of());
        runs.add(new Run(folder, new ChildProcess(List.of(), arguments, outputOf(folder))));
        return progress(0);
    }

    private static Path outputOf(Path folder) {
        return folder.resolveSibling(folder.getFileName() + ".txt");
    }

    synchronized Progress stop() {
        runs.forEach(run -> run.child().stop(PATIENCE));
        return progress(0);
    }

    synchronized Progress progress(int frameIndex) {
        if (runs.isEmpty()) {
            return new Progress(0, false, false, false, "", 0, 1, 0, 0, List.of());
        }
        Run run = runs.get(runs.size() - 1);
        boolean isGoing = run.child().process().isAlive();
        boolean hasReport = !isGoing && hasReport(run);
        RunReader reader = follow(run);
        int frames = reader == null ? 0 : reader.frameCount();
        Frame frame =
                reader == null || frames == 0 ? null : reader.frame(Math.max(0, Math.min(frameIndex, frames - 1)));
        WorldSpec world = reader == null ? WorldSpec.getDefaultInstance() : reader.world();
        return new Progress(
                runs.size(),
                isGoing,
                hasReport,
                hasReport && earlier(runs.size()).isPresent(),
                isGoing ? "" : outcome(run),
                frames,
                world.getTickSeconds() * world.getTicksPerFrame(),
                frame == null ? 0 : frame.board().getArrived(),
                world.getPopulationsList().stream()
                        .mapToInt(PopulationSpec::getCount)
                        .sum(),
                frame == null ? List.of() : people(frame, world));
    }

    private static List<Double> people(Frame frame, WorldSpec world) {
        return IntStream.iterate(0, index -> index < frame.count(), index -> index + 1 + frame.count() / MOST_DRAWN)
                .mapToObj(index -> DoubleStream.of(
                        frame.x(index) + world.getOriginX(),
                        frame.y(index) + world.getOriginY(),
                        frame.level(index),
                        frame.population(index)))
                .flatMapToDouble(values -> values.map(value -> Math.rint(100 * value) / 100))
                .boxed()
                .toList();
    }

    /** What the command has said of its result, without its progress and its warnings. */
    private static String outcome(Run run) {
        return TextDecoding.lines(ScenarioFiles.readFromDisk(outputOf(run.folder()))).stream()
                .filter(line -> !line.matches("(\\[|Warning: |  Took|The report is).*|\\s*"))
                .map(line -> line.replace(
                        run.folder().toString(), "runs/" + run.folder().getFileName()))
                .collect(Collectors.joining("\n"));
    }

    /** The folder of its only seed, or of its first. */
    private static Optional<Path> firstSeed(Run run) {
        if (!Files.isDirectory(run.folder())) {
            return Optional.empty();
        }
        try (Stream<Path> inside = Files.list(run.folder())) {
            return Stream.concat(Stream.of(run.folder()), inside.sorted())
                    .filter(folder -> Files.exists(folder.resolve(RunAddress.FILE_NAME)))
                    .findFirst();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    private @Nullable RunReader follow(Run run) {
        if (log != null) {
            log.refresh();
            return log;
        }
        try {
            log = firstSeed(run)
                    .map(folder -> RunReader.open(RunAddress.inFolder(folder)))
                    .orElse(null);
        } catch (BadInputException | LogException headerNotYetWritten) {
            log = null;
        }
        return log;
    }

    private static boolean hasReport(Run run) {
        return Files.exists(run.folder().resolve(Report.FILE_NAME));
    }

    private synchronized Run run(int number) {
        if (number < 1 || number > runs.size() || !hasReport(runs.get(number - 1))) {
            throw new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "This run has no report");
        }
        return runs.get(number - 1);
    }

    private synchronized Optional<Run> earlier(int number) {
        return runs.subList(0, number - 1).stream()
                .filter(EditorRuns::hasReport)
                .reduce((first, later) -> later);
    }

    byte[] report(int number) {
        return ScenarioFiles.readFromDisk(run(number).folder().resolve(Report.FILE_NAME));
    }

    /** With the run before it. */
    byte[] comparison(int number) {
        Path folder = run(number).folder();
        Run before = earlier(number)
                .orElseThrow(() -> new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no earlier run"));
        Path file = folder.resolve("comparison.html");
        if (!Files.exists(file)) {
            ChildProcess child = new ChildProcess(
                    List.of(),
                    List.of("report", before.folder().toString(), folder.toString(), "--out", file.toString()),
                    folder.resolve("comparison.txt"));
            if (child.process().onExit().join().exitValue() != 0) {
                throw new BadInputException("The runs cannot be compared. " + child.lastWords());
            }
        }
        return ScenarioFiles.readFromDisk(file);
    }

    /** Opens the 3D viewer on this machine's screen. */
    Progress view() {
        ChildProcess viewer = startViewer();
        InterruptHandler.sleep(Duration.ofSeconds(4));
        if (!viewer.process().isAlive() && viewer.process().exitValue() != 0) {
            throw new BadInputException("The viewer did not open. " + viewer.lastWords());
        }
        return progress(0);
    }

    private synchronized ChildProcess startViewer() {
        Path folder = runs.stream()
                .reduce((first, later) -> later)
                .flatMap(EditorRuns::firstSeed)
                .orElseThrow(() -> new BadInputException("There is no run to view yet"));
        ChildProcess viewer =
                new ChildProcess(List.of(), List.of("view", folder.toString()), folder.resolve("viewer.txt"));
        viewers.add(viewer);
        return viewer;
    }

    private void closeLog() {
        if (log != null) {
            log.close();
            log = null;
        }
    }

    @Override
    public synchronized void close() {
        Stream.concat(runs.stream().map(Run::child), viewers.stream()).forEach(child -> child.stop(PATIENCE));
        closeLog();
    }
}
