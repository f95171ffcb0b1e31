package org.throng.cli.plans;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.options.ScenarioArgument;
import org.throng.engine.routing.planners.RouteLengthPlanner;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.World;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.BadInputException;
import org.throng.proto.LevelSpec;
import org.throng.scenario.Scenario;
import org.throng.scenario.plan.RouteQueryReader;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.yaml.YamlValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng route}. */
@Command(
        name = "route",
        description =
                "Prints the walking distance between pairs of points, as CSV. It is empty where there is no route.",
        footer = "%nExample: throng route examples/clinic.yaml --queries examples/clinic-routes.csv",
        sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class RouteCommand implements Runnable {
    private static final int MOST_WARNINGS = 10;

    @Spec
    private CommandSpec command;

    @Option(
            names = "--queries",
            required = true,
            paramLabel = "CSV",
            description = "Rows of sx,sy,gx,gy in metres, or a Moving AI .scen file.")
    private Path queryFile;

    @Option(names = "--radius", paramLabel = "R", description = "Of the body, in metres. Default: ${DEFAULT-VALUE}.")
    private float radius = PlanProblems.USUAL_RADIUS;

    @Option(names = "--planner", paramLabel = "mesh|quadtree", description = "Default: mesh, which runs use.")
    private RouteLengthPlanner.Method method = RouteLengthPlanner.Method.MESH;

    @Option(names = "--level", paramLabel = "NAME", description = "On which the points lie. Default: the first.")
    private @Nullable String levelName;

    @Mixin
    private ScenarioArgument argument;

    @Override
    public void run() {
        if (!(radius >= 0 && radius <= AgentKind.LARGEST_RADIUS)) {
            throw new BadInputException(
                    "--radius must be between 0 and " + AgentKind.LARGEST_RADIUS + " m, not " + radius);
        }
        List<RouteQueryReader.Query> queries =
                RouteQueryReader.read(queryFile.toString(), ScenarioFiles.readFromDisk(queryFile));
        World world = Scenario.load(argument.file, argument.changes).world();
        List<String> levels =
                world.spec().getLevelsList().stream().map(LevelSpec::getName).toList();
        int level = levelName == null
                ? 0
                : new YamlValue("--level", "level", levelName, null, null).indexIn(levels, "level");
        RouteLengthPlanner planner = method.on(world, level, radius);
        double[] lengths = queries.parallelStream()
                .mapToDouble(query -> planner.length(query.startIn(world.spec()), query.goalIn(world.spec())))
                .toArray();
        StringBuilder table = new StringBuilder("sx,sy,gx,gy,length\n");
        List<String> warnings = new ArrayList<>();
        for (int k = 0; k < lengths.length; k++) {
            RouteQueryReader.Query query = queries.get(k);
            Stream.of(query.start(), query.goal())
                    .forEach(point -> table.append(YamlValue.plain(point.x))
                            .append(',')
                            .append(YamlValue.plain(point.y))
                            .append(','));
            if (Double.isFinite(lengths[k])) {
                table.append(String.format(Locale.ROOT, "%.3f", lengths[k]));
            } else {
                warnings.add("Warning: " + queryFile + ":" + query.line() + ": " + obstacle(world, level, query));
            }
            table.append('\n');
        }
        command.commandLine().getOut().append(table).flush();
        warnings.stream().limit(MOST_WARNINGS).forEach(command.commandLine().getErr()::println);
        if (warnings.size() > MOST_WARNINGS) {
            command.commandLine()
                    .getErr()
                    .println("In all, " + TerminalFormatting.count(warnings.size()) + " queries have no route.");
        }
    }

    private String obstacle(World world, int level, RouteQueryReader.Query query) {
        Predicate<Coordinate> isOff = point -> world.mesh().locate(level, point.x, point.y) == NavMesh.NONE;
        if (isOff.test(query.startIn(world.spec()))) {
            return "the start is not on the floor";
        }
        return isOff.test(query.goalIn(world.spec()))
                ? "the goal is not on the floor"
                : "there is no route for a body of radius " + radius + " m";
    }
}
