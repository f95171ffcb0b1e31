package org.throng.scenario.flocks;

import java.util.List;
import org.throng.engine.flocking.senses.NearestNeighbours;
import org.throng.engine.flocking.steering.SteeringRuleType;
import org.throng.proto.Ball;
import org.throng.proto.Catching;
import org.throng.proto.Distribution;
import org.throng.proto.PersonSpec;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Steered;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads {@code flocks} into steered populations, and the {@code obstacles} that they swim or fly round. */
public final class FlockReader implements FeatureReader {
    private static final double FASTEST = 200;
    private static final double FARTHEST_SIGHT = 200;
    private static final double USUAL_HEIGHT = 0.5;
    private static final int USUAL_NEIGHBOURS = 8;
    private static final double RADIUS_IN_LENGTHS = 0.25;
    private static final double SECONDS_TO_TOP_SPEED = 0.5;

    private static final List<String> KEYS = List.of(
            "name",
            "role",
            "look",
            "count",
            "from",
            "height",
            "startHeight",
            "heading",
            "bounds",
            "length",
            "radius",
            "speed",
            "topSpeed",
            "minSpeed",
            "acceleration",
            "sight",
            "neighbours",
            "mates",
            "combine",
            "steering",
            "catch");

    @Override
    public List<String> keys() {
        return List.of("flocks", "obstacles");
    }

    @Override
    public void finish(Reading reading) {
        PointReader points =
                new PointReader(reading.site().originX(), reading.site().originY());
        List<YamlFields> flocks = reading
                .top()
                .optional("flocks")
                .map(list -> list.isMap() ? List.of(list) : list.list())
                .orElse(List.of())
                .stream()
                .map(item -> item.fields(KEYS.toArray(String[]::new)))
                .toList();
        reading.top().optional("obstacles").ifPresent(obstacles -> {
            if (flocks.isEmpty()) {
                throw obstacles.mistake("'obstacles' are for flocks; for people, leave a hole in the floor");
            }
            obstacles
                    .list()
                    .forEach(item -> reading.spec().getFlocksBuilder().addObstacles(ball(item, reading, points)));
        });
        if (!flocks.isEmpty() && reading.spec().getPopulationsCount() == 0) {
            reading.top()
                    .optional("measure")
                    .ifPresent(measure -> reading.warnings()
                            .add(measure.remark("'measure' counts people only, and the scenario has none")));
        }
        FlockDirectory directory = new FlockDirectory(flocks, reading);
        directory.entries.forEach(
                flock -> reading.spec().addPopulations(population(flock, directory, reading, points)));
    }

    private static Ball ball(YamlValue item, Reading reading, PointReader points) {
        YamlFields fields = item.fields("ball", "radius", "level");
        List<Double> centre = points.read(fields.required("ball"));
        return Ball.newBuilder()
                .setLevel(reading.site().level(fields))
                .setX(centre.get(0))
                .setY(centre.get(1))
                .setZ(centre.get(2).isNaN() ? 0 : centre.get(2))
                .setRadius(fields.required("radius").number(0.01, PointReader.HIGHEST))
                .build();
    }

    private static PopulationSpec population(
            FlockDirectory.Entry flock, FlockDirectory directory, Reading reading, PointReader points) {
        YamlFields fields = flock.fields();
        FlockRoleDefaults role = flock.role();
        double length = fields.number("length", 0.02, 30, role.length);
        Distribution speed = fields.optional("speed")
                .map(item -> TimeAndDistributionReader.distribution(item, 0, FASTEST))
                .orElse(Distribution.newBuilder()
                        .setMin(role.speed)
                        .setMax(role.speed)
                        .build());
        boolean isUniform = speed.getShape() == Distribution.Shape.UNIFORM;
        double usualSpeed = isUniform ? (speed.getMin() + speed.getMax()) / 2 : speed.getMean();
        // A log-normal has no end of its own.
        double fastest = Math.min(speed.getMax(), isUniform ? FASTEST : usualSpeed + 4 * speed.getSd());
        double topSpeed =
                fields.number("topSpeed", fastest, 5 * FASTEST, Math.max(fastest, role.topSpeedFactor * usualSpeed));
        Steered.Builder steered = Steered.newBuilder()
                .setRole(role.stored)
                .setLook(is(fields, "look", "fish", "bird") ? Steered.Look.BIRD : Steered.Look.FISH)
                .setLength(length)
                .setOverWalls(is(fields, "bounds", "walls", "box"))
                .setTopSpeed(topSpeed)
                .setMinSpeed(fields.number("minSpeed", 0, topSpeed, 0))
                .setAcceleration(
                        fields.number("acceleration", 0.001, 1e4, Math.max(0.001, topSpeed / SECONDS_TO_TOP_SPEED)))
                .setSight(fields.number(
                        "sight", 0.01, FARTHEST_SIGHT, Math.min(FARTHEST_SIGHT, role.sightInLengths * length)))
                .setNeighbours(fields.optional("neighbours")
                        .map(most -> (int) most.whole(1, NearestNeighbours.MOST))
                        .orElse(USUAL_NEIGHBOURS))
                .addAllMates(FlockDirectory.populations(fields.optional("mates")
                        .map(names -> directory.named(names, flock))
                        .orElse(role == FlockRoleDefaults.PREDATOR ? directory.withRole(role, flock) : List.of(flock))))
                .setByPriority(is(fields, "combine", "weight", "priority"));
        fields.optional("heading").ifPresent(degrees -> steered.setHeadingDegrees(degrees.number(-360, 360)));
        fields.optional("catch").ifPresent(item -> steered.setCatching(catching(item, flock, directory, length)));
        readHeights(fields, steered);
        SteeringRuleType.Scale scale =
                new SteeringRuleType.Scale(length, usualSpeed, topSpeed, steered.getAcceleration(), steered.getSight());
        steered.addAllSteering(new SteeringReader(reading, points, directory, flock, scale)
                .read(is(fields, "combine", "weight", "priority")));
        return PopulationSpec.newBuilder()
                .setName(flock.name())
                .setCount(flock.count())
                .setFromArea(flock.area())
                .addPeople(PersonSpec.newBuilder()
                        .setShare(1)
                        .setSpeed(speed.toBuilder().setMax(fastest))
                        .setRadius(fields.number("radius", 0.005, 30, RADIUS_IN_LENGTHS * length)))
                .setSteered(steered)
                .build();
    }

    /** Whether a key with two choices has the one that is not its default. */
    private static boolean is(YamlFields fields, String key, String standard, String other) {
        return fields.optional(key)
                .map(item -> item.oneOf(List.of(standard, other)).equals(other))
                .orElse(false);
    }

    private static void readHeights(YamlFields fields, Steered.Builder steered) {
        double[] heights = fields.optional("height")
                .map(item -> span(item, 0, PointReader.HIGHEST))
                .orElse(new double[] {USUAL_HEIGHT, USUAL_HEIGHT});
        double[] start = fields.optional("startHeight")
                .map(item -> span(item, heights[0], heights[1]))
                .orElse(heights);
        steered.setLow(heights[0]).setHigh(heights[1]).setStartLow(start[0]).setStartHigh(start[1]);
    }

    private static double[] span(YamlValue item, double least, double most) {
        List<YamlValue> ends = item.isList() ? item.list(2, "one number or [low, high]") : List.of(item, item);
        double low = ends.get(0).number(least, most);
        double high = ends.get(1).number(least, most);
        if (low > high) {
            throw item.mistake("'" + item.key() + "' must be [low, high], with the lower first");
        }
        return new double[] {low, high};
    }

    private static Catching catching(
            YamlValue item, FlockDirectory.Entry flock, FlockDirectory directory, double length) {
        YamlFields fields = item.fields("flock", "range", "pause");
        List<FlockDirectory.Entry> prey = fields.optional("flock")
                .map(names -> directory.named(names, flock))
                .orElse(directory.withRole(FlockRoleDefaults.PREY, flock));
        if (prey.isEmpty()) {
            throw item.mistake("no flock on this level has the role 'prey'; name what is caught under 'flock'");
        }
        return Catching.newBuilder()
                .addAllFlocks(FlockDirectory.populations(prey))
                .setRange(fields.number("range", 0, FARTHEST_SIGHT, length / 2))
                .setPauseSeconds(fields.optional("pause")
                        .map(TimeAndDistributionReader::seconds)
                        .orElse(3.0))
                .build();
    }
}
