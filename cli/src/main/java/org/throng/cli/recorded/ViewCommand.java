package org.throng.cli.recorded;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.throng.cli.options.ApiToken;
import org.throng.cli.results.RunFolder;
import org.throng.coordinator.api.ApiClient;
import org.throng.proto.BadInputException;
import org.throng.viewer.Screenshot;
import org.throng.viewer.Video;
import org.throng.viewer.Viewer;
import org.throng.viewer.ViewerBenchmark;
import org.throng.viewer.camera.Viewpoint;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.FloorOverlayKind;
import org.throng.viewer.picture.WireframeOrSolidMode;
import org.throng.viewer.window.ViewOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng view}. */
@Command(
        name = "view",
        description = "Follows a live run or replays one, in 3D. Without RUN, lists the runs to choose from.",
        sortOptions = false,
        footer = "%nExample: throng view runs/station --screenshot station.png --at 120")
@SuppressWarnings("NullAway.Init")
public final class ViewCommand implements Runnable {
    private static final Pattern SIZE = Pattern.compile("(\\d{3,4})x(\\d{3,4})");
    private static final int LEAST_PIXELS = 400;
    private static final int MOST_PIXELS = 4096;

    @Spec
    private CommandSpec command;

    @Parameters(arity = "0..1", paramLabel = "RUN", description = RunFinder.RUN)
    private @Nullable String run;

    @Option(names = "--kafka", paramLabel = "HOST:PORT", description = "List this Kafka's runs, not those under runs/.")
    private @Nullable String servers;

    @Mixin
    private RunFinder finder;

    @Option(
            names = "--cluster",
            paramLabel = "URL",
            description = "The coordinator of a live run, to change objects and send people.")
    private @Nullable String cluster;

    @Option(names = "--screenshot", paramLabel = "FILE", description = "Write one PNG picture and exit.")
    private @Nullable Path screenshot;

    @Option(names = "--video", paramLabel = "FILE", description = "Write an MP4 video from --at to --to, and exit.")
    private @Nullable Path video;

    @Option(names = "--to", paramLabel = "SECONDS", description = "Where the video ends. Default: with the run.")
    private @Nullable Double toSeconds;

    @Option(
            names = "--speed",
            paramLabel = "FACTOR",
            description = "How much faster than life the video is. Default: 1.")
    private @Nullable Double speed;

    @Option(names = "--true-heights", description = "Do not pull the storeys of a tall building apart.")
    private boolean trueHeights;

    @Option(names = "--at", paramLabel = "SECONDS", description = "Open at this time, paused.")
    private @Nullable Double atSeconds;

    @Option(
            names = {"--colour", "--color"},
            paramLabel = "BY",
            description =
                    "looks (the default), speed, density, population, activity, group, node, or a value that the run records, such as temperament, pressure or exposure.")
    private String colours = ColourMode.LOOKS.name();

    @Option(
            names = "--overlay",
            split = ",",
            paramLabel = "NAME",
            description = "density, trails, mesh, regions, groups, zones.")
    private Set<FloorOverlayKind> overlays = new HashSet<>();

    @Option(names = "--mode", paramLabel = "MODE", description = "solid (the default), wireframe or points.")
    private WireframeOrSolidMode style = WireframeOrSolidMode.SOLID;

    @Option(
            names = "--camera",
            paramLabel = "X,Y,DISTANCE,YAW,PITCH",
            description = "Look at X,Y from DISTANCE, facing YAW degrees from the x axis and PITCH degrees down.")
    private @Nullable String camera;

    @Option(names = "--plan", description = "Look straight down.")
    private boolean planView;

    @Option(names = "--follow", paramLabel = "ID", description = "Pick this person and follow them.")
    private int followedId = DisplayOptions.NOBODY;

    @Option(names = "--level", paramLabel = "NAME", description = "Show only this level.")
    private @Nullable String level;

    @Option(names = "--size", paramLabel = "WxH", description = "The window's size. Default: ${DEFAULT-VALUE}.")
    private String size = ViewOptions.DEFAULT.width() + "x" + ViewOptions.DEFAULT.height();

    @Option(names = "--2d", description = "Draw in 2D, which is quicker with no graphics card.")
    private boolean flat;

    @Option(names = "--benchmark", description = "Measure seeks and the cost of a frame on RUN, and exit.")
    private boolean benchmark;

    @Override
    public void run() {
        if (video == null ? toSeconds != null || speed != null : screenshot != null || benchmark) {
            throw new BadInputException(
                    video == null
                            ? "--to and --speed go with --video"
                            : "--video goes without --screenshot and --benchmark");
        }
        if (run == null) {
            if (screenshot != null || video != null || benchmark) {
                throw new BadInputException(
                        "Name the RUN to " + (benchmark ? "measure" : video != null ? "film" : "take a screenshot of"));
            }
            Path folder = RunFolder.DEFAULT_PARENT.toAbsolutePath();
            Viewer.browse(
                    servers == null ? folder.toString() : "Kafka at " + servers,
                    finder.runs(servers, folder),
                    options());
            return;
        }
        String address = servers == null || run.contains("://") ? run : "kafka://" + servers + "/" + run;
        if (screenshot != null) {
            Screenshot.write(finder.address(address), options(), screenshot);
            command.commandLine().getErr().println("Wrote " + screenshot);
        } else if (video != null) {
            Video.write(
                    finder.address(address),
                    options(),
                    new Video.TimeRange(
                            Objects.requireNonNullElse(atSeconds, 0.0),
                            toSeconds,
                            Objects.requireNonNullElse(speed, 1.0)),
                    video);
            command.commandLine().getErr().println("Wrote " + video);
        } else if (benchmark) {
            ViewerBenchmark.run(
                    finder.address(address), options(), command.commandLine().getOut());
        } else {
            Viewer.watch(finder.address(address), options());
        }
    }

    private ViewOptions options() {
        if (atSeconds != null && !(atSeconds >= 0 && Double.isFinite(atSeconds))) {
            throw new BadInputException("--at takes seconds from the run's start, not " + atSeconds);
        }
        Matcher pixels = SIZE.matcher(size);
        int width = pixels.matches() ? Integer.parseInt(pixels.group(1)) : 0;
        int height = pixels.matches() ? Integer.parseInt(pixels.group(2)) : 0;
        if (Math.min(width, height) < LEAST_PIXELS || Math.max(width, height) > MOST_PIXELS) {
            throw new BadInputException(
                    "--size takes WIDTHxHEIGHT, each from " + LEAST_PIXELS + " to " + MOST_PIXELS + ", not " + size);
        }
        return new ViewOptions(
                atSeconds == null && (screenshot != null || video != null) ? Double.valueOf(0) : atSeconds,
                new DisplayOptions(
                        ColourMode.named(colours),
                        style,
                        overlays,
                        DisplayOptions.ALL_LEVELS,
                        followedId,
                        DisplayOptions.NOTHING),
                camera == null ? null : viewpoint(camera),
                level,
                planView,
                flat,
                width,
                height,
                cluster == null ? null : new ClusterCommandSender(new ApiClient(cluster, ApiToken.fromEnvironment())),
                trueHeights);
    }

    private static Viewpoint viewpoint(String text) {
        String mistake = "--camera takes five numbers, X,Y,DISTANCE,YAW,PITCH, not " + text;
        try {
            double[] numbers = Arrays.stream(text.split(",", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            if (numbers.length != 5 || !Arrays.stream(numbers).allMatch(Double::isFinite)) {
                throw new BadInputException(mistake);
            }
            return new Viewpoint(numbers[0], numbers[1], 0, numbers[2], numbers[3], numbers[4]);
        } catch (NumberFormatException e) {
            throw new BadInputException(mistake, e);
        }
    }
}
