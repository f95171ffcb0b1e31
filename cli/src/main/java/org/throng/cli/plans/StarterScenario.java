package org.throng.cli.plans;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.BadInputException;
import org.throng.scenario.Scenario;
import org.throng.scenario.plan.DrawingSurvey;
import org.throng.scenario.plan.LevelPlan;
import org.throng.scenario.plan.PlanFormat;

/** Writes a first scenario for a plan. Its guesses are tried out, and those that do not work are not made. */
final class StarterScenario {
    private static final double SQUARE_METRES_EACH = 5;
    private static final int MOST_PEOPLE = 100;

    private static final int MOST_CROPS = 12;
    private static final int SAMPLES = 200;

    /** A start that is mostly cut off from the exit is a bad guess. */
    private static final double LEAST_CONNECTED_SHARE = 0.25;

    private final String path;
    private final byte[] content;
    private final PlanFormat format;
    private final @Nullable DrawingSurvey survey;

    /** {@code path} leads from the scenario to the plan. Only a DXF has a survey. */
    StarterScenario(String path, byte[] content, PlanFormat format, @Nullable DrawingSurvey survey) {
        this.path = path;
        this.content = content;
        this.format = format;
        this.survey = survey;
    }

    String text(String name) {
        String floor = """
                # Lengths are in metres. 'throng check FILE --png PICTURE' draws the floor on a grid of coordinates.
                version: 1
                name: %s
                seed: 1
                duration: 900  # seconds at most; a run ends when everybody has left
                levels:
                  - name: ground
                    plan:
                      file: %s
                %s""".formatted(quoted(name), quoted(path), planKeys().indent(6));
        World world;
        try {
            world = load(floor).world();
        } catch (BadInputException refused) {
            if (survey == null) {
                throw withoutPlace(refused);
            }
            return floor + "# These guesses give no floor: "
                    + quoted(String.valueOf(withoutPlace(refused).getMessage())) + "\n";
        }
        for (String start : candidates(DrawingSurvey.Use.STARTS, start(world))) {
            for (String exit : candidates(DrawingSurvey.Use.EXITS, exit(world))) {
                // People who come at a rate need no room at the start, so this tries only the areas.
                int count = headCount(floor + crowd(start, exit, 1) + "    rate: 1\n");
                if (count > 0) {
                    return floor + crowd(start, exit, count);
                }
            }
        }
        return floor
                + "# Little of this floor leads to the exit that was tried. Add openings above, or move these areas:\n"
                + crowd(start(world), exit(world), MOST_PEOPLE).replaceAll("(?m)^", "# ");
    }

    private String planKeys() {
        String amendments =
                "# openings: [{box: [0, 0, 1, 1]}]  # cut through walls, as for a door that is drawn shut\n";
        if (survey == null) {
            return (format == PlanFormat.PNG
                            ? "metresPerPixel: 0.1  # a guess: divide a wall's true length by its length in pixels\n"
                            : "")
                    + "# obstacles: [{box: [0, 0, 1, 1]}]\n" + amendments;
        }
        return "units: " + survey.unit().word() + "  # " + LayerTable.unitSource(survey) + "; m, cm, mm, inch or ft\n"
                + layers("walkable", survey.layersFor(DrawingSurvey.Use.WALKABLE), "layers with the floor's outline")
                + layers(
                        "walls",
                        survey.layersFor(DrawingSurvey.Use.WALLS),
                        "layers with walls and glazing; * stands for any text")
                + crops(survey.drawings())
                + layers(
                        "obstacles",
                        survey.layersFor(DrawingSurvey.Use.OBSTACLES),
                        "layers with solid things, or {block: NAME}")
                + amendments;
    }

    private static String crops(List<Envelope> drawings) {
        StringBuilder lines = new StringBuilder();
        for (Envelope box : drawings.size() > 1
                ? drawings.subList(0, Math.min(MOST_CROPS, drawings.size()))
                : List.<Envelope>of()) {
            lines.append(String.format(
                    Locale.ROOT,
                    lines.isEmpty()
                            ? "crop: [%.1f, %.1f, %.1f, %.1f]  # a guess: the sheet has several drawings, and this looks most like a plan\n"
                            : "# crop: [%.1f, %.1f, %.1f, %.1f]  # another; for a storey, add a level with this crop and a 'shift'\n",
                    box.getMinX() - 0.5,
                    box.getMinY() - 0.5,
                    box.getMaxX() + 0.5,
                    box.getMaxY() + 0.5));
        }
        return lines.toString();
    }

    private static String layers(String key, List<String> names, String meaning) {
        String list =
                names.stream().map(StarterScenario::quoted).collect(Collectors.joining(", ", key + ": [", "]  # "));
        return names.isEmpty() ? "# " + list + meaning + "\n" : list + "a guess: " + meaning + "\n";
    }

    private List<String> candidates(DrawingSurvey.Use use, String fallback) {
        Stream<String> layers = survey == null ? Stream.of() : survey.layersFor(use).stream();
        return Stream.concat(layers.map(layer -> "{layer: " + quoted(layer) + "}"), Stream.of(fallback))
                .toList();
    }

    private boolean hasGroundAround() {
        return survey != null && survey.layersFor(DrawingSurvey.Use.WALKABLE).isEmpty();
    }

    /** The whole building. */
    private String start(World world) {
        Envelope bounds = world.bounds();
        bounds.expandBy(hasGroundAround() ? -LevelPlan.GROUND_MARGIN_METRES : 0);
        return box(world, bounds);
    }

    /** A strip of the ground outside the walls, or else a spot in the widest open space. */
    private String exit(World world) {
        Envelope bounds = world.bounds();
        if (hasGroundAround()) {
            return box(world, new Envelope(bounds.getMinX(), bounds.getMaxX(), bounds.getMinY(), bounds.getMinY() + 1));
        }
        Envelope spot = new Envelope(PlanProblems.shapeOf(world.mesh(), PlanProblems.largestTriangle(world.mesh()))
                .inCentre());
        spot.expandBy(0.5);
        return box(world, spot);
    }

    private static String box(World world, Envelope box) {
        box.translate(world.spec().getOriginX(), world.spec().getOriginY());
        return String.format(
                Locale.ROOT,
                "{box: [%.1f, %.1f, %.1f, %.1f]}",
                box.getMinX(),
                box.getMinY(),
                box.getMaxX(),
                box.getMaxY());
    }

    private static String crowd(String start, String exit, int count) {
        return """
                areas:  # each a box [x0, y0, x1, y1], a WKT shape, or a layer or block of a DXF
                  start: %s  # a guess
                  way-out: %s  # a guess
                populations:
                  - name: crowd
                    count: %s
                    from: start
                    journey:
                      - exit: way-out  # or a list of areas to choose from
                """.formatted(start, exit, count);
    }

    private Scenario load(String text) {
        return Scenario.read("scenario", text.getBytes(StandardCharsets.UTF_8), any -> content, List.of());
    }

    /** How many people suit the scenario's start; 0 if it or the exit does not work. */
    private int headCount(String text) {
        World world;
        try {
            world = load(text).world();
        } catch (BadInputException refused) {
            return 0;
        }
        ShortestPathMap toExit = world.routes(world.largestRadius()).toArea(1);
        double share = IntStream.rangeClosed(1, SAMPLES)
                        .mapToObj(sample -> world.area(0).spot(KeyedRandom.mix(sample)))
                        .filter(spot -> {
                            int triangle = world.mesh().locate(0, spot.x, spot.y);
                            return triangle != NavMesh.NONE && toExit.reaches(triangle, (float) spot.x, (float) spot.y);
                        })
                        .count()
                / (double) SAMPLES;
        return share < LEAST_CONNECTED_SHARE
                ? 0
                : (int) Math.min(MOST_PEOPLE, Math.ceil(share * world.area(0).squareMetres() / SQUARE_METRES_EACH));
    }

    /** The line that the message names is one of a text that the user never sees. */
    private BadInputException withoutPlace(BadInputException refused) {
        return new BadInputException(String.valueOf(refused.getMessage())
                .replaceFirst("^scenario:\\d+: (in " + Pattern.quote(path) + ": )?", ""));
    }

    /** As a YAML string on one line, whatever it holds. */
    static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(letter -> {
            if (letter == '"' || letter == '\\') {
                quoted.append('\\').appendCodePoint(letter);
            } else if ((letter >= ' ' && letter <= '~') || Character.isLetterOrDigit(letter)) {
                quoted.appendCodePoint(letter);
            } else {
                quoted.append(String.format("\\U%08X", letter));
            }
        });
        return quoted.append('"').toString();
    }
}
