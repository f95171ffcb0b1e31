package org.throng.engine.flocking.steering;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.FlockBoundaries;
import org.throng.engine.flocking.steering.SteeringRuleType.Needs;
import org.throng.engine.flocking.steering.SteeringRuleType.Scale;
import org.throng.engine.flocking.steering.SteeringRuleType.Setting;
import org.throng.engine.flocking.steering.SteeringRuleType.Use;
import org.throng.engine.plugins.PluginLoader;
import org.throng.plugin.SteeringPlugin;
import org.throng.proto.BadInputException;

/** Every steering behaviour: those built in, and those of the plugins on the class path. */
public final class SteeringCatalogue {
    /** A range that no plan exceeds. */
    public static final double EVERYWHERE = 100_000;

    private static final Setting ANY_RANGE = metres("range", scale -> EVERYWHERE);
    private static final Setting NEAR_RANGE = metres("range", Scale::sight);
    private static final Setting ALARM_RANGE = metres("range", scale -> Math.max(2.5 * scale.speed(), scale.sight()));
    private static final Setting WALL_RANGE =
            new Setting("range", 0.01, 1000, scale -> Math.min(1000, 2 * scale.speed() + scale.length()));
    private static final Setting BEYOND = new Setting("beyond", 0, EVERYWHERE, scale -> 0);
    private static final Setting FORESIGHT = new Setting("foresight", 0, 600, scale -> 2);

    /** Far enough that the approach is not underdamped, and that the brakes suffice. */
    private static final Setting SLOWING = metres(
            "slowing",
            scale -> Math.max(0.01, scale.speed())
                    * Math.max(4 * Boid.RESPONSE_SECONDS, scale.speed() / scale.acceleration()));

    private static final List<SteeringRuleType> BUILT_IN = List.of(
            new SteeringRuleType(
                    "seek",
                    1,
                    Needs.FLOCK_OR_POINT,
                    List.of(ANY_RANGE, hurry(0)),
                    use -> new Seek(use.target(), use.number("hurry"))),
            new SteeringRuleType(
                    "flee",
                    1,
                    Needs.FLOCK_OR_POINT,
                    List.of(ALARM_RANGE, hurry(1)),
                    use -> new Flee(use.target(), use.number("hurry"))),
            new SteeringRuleType(
                    "arrive",
                    1,
                    Needs.FLOCK_OR_POINT,
                    List.of(ANY_RANGE, hurry(0), SLOWING),
                    use -> new Arrive(use.target(), use.number("hurry"), use.number("slowing"))),
            new SteeringRuleType(
                    "pursue",
                    1,
                    Needs.FLOCK,
                    List.of(
                            ANY_RANGE,
                            hurry(1),
                            FORESIGHT,
                            new Setting("chase", 0.1, 3600, scale -> 10),
                            new Setting("rest", 0, 3600, scale -> 0)),
                    use -> new Pursue(
                            use.target(),
                            use.number("hurry"),
                            use.number("foresight"),
                            use.ticks("chase"),
                            use.ticks("rest"))),
            new SteeringRuleType(
                    "evade",
                    2,
                    Needs.FLOCK,
                    List.of(ALARM_RANGE, hurry(1), FORESIGHT),
                    use -> new Evade(use.target(), use.number("hurry"), use.number("foresight"))),
            new SteeringRuleType(
                    "offsetPursuit",
                    1,
                    Needs.FLOCK,
                    List.of(ANY_RANGE, hurry(1), SLOWING, offset("behind", 3), offset("right", 0), offset("above", 0)),
                    use -> new OffsetPursuit(
                            use.target(),
                            use.number("hurry"),
                            use.number("slowing"),
                            use.number("behind"),
                            use.number("right"),
                            use.number("above"))),
            new SteeringRuleType(
                    "followLeader",
                    1,
                    Needs.FLOCK,
                    List.of(
                            ANY_RANGE,
                            hurry(0.3),
                            SLOWING,
                            offset("behind", 6),
                            new Setting("clearance", 0, 1000, scale -> 2 * scale.length())),
                    use -> new FollowLeader(
                            use.target(),
                            use.number("hurry"),
                            use.number("slowing"),
                            use.number("behind"),
                            use.number("clearance"))),
            new SteeringRuleType(
                    "cruise",
                    1,
                    Needs.NOTHING,
                    List.of(new Setting("levelling", 0, 1, scale -> 0.3)),
                    use -> new Cruise(use.number("levelling"))),
            new SteeringRuleType(
                    "wander",
                    0.3,
                    Needs.NOTHING,
                    List.of(new Setting("period", 0.01, 3600, scale -> 2)),
                    use -> new Wander(
                            use.world().chance(), (float) use.world().clock().tickSeconds() / use.number("period"))),
            new SteeringRuleType(
                    "avoidObstacles",
                    3,
                    Needs.OBSTACLES,
                    List.of(WALL_RANGE),
                    use -> new AvoidObstacles(use.bounds(), use.number("range"))),
            new SteeringRuleType(
                    "avoidCollisions",
                    3,
                    Needs.NEIGHBOURS,
                    List.of(FORESIGHT, new Setting("margin", 0, 1000, Scale::length)),
                    use -> new AvoidCollisions(use.number("foresight"), use.number("margin"))),
            new SteeringRuleType(
                    "followPath",
                    1,
                    Needs.PATH,
                    List.of(new Setting("width", 0, EVERYWHERE, Scale::length), hurry(0), SLOWING),
                    use -> new FollowPath(
                            use.spec().getPointsList(),
                            use.number("width"),
                            use.number("hurry"),
                            use.number("slowing"))),
            new SteeringRuleType(
                    "followWall",
                    1,
                    Needs.OBSTACLES,
                    List.of(
                            metres("distance", scale -> scale.speed() + scale.length()),
                            new Setting(
                                    "range",
                                    0.01,
                                    1000,
                                    scale -> Math.min(1000, 5 * (scale.speed() + scale.length())))),
                    use -> new FollowWall(use.bounds(), use.number("distance"), use.number("range"))),
            new SteeringRuleType("stayInside", 3, Needs.AREA, List.of(WALL_RANGE), SteeringCatalogue::stayInside),
            new SteeringRuleType("followFlow", 1, Needs.FIELD, List.of(), use -> new FollowFlow(use.spec())),
            new SteeringRuleType(
                    "separate",
                    1,
                    Needs.NEIGHBOURS,
                    List.of(metres("range", scale -> Math.min(scale.sight(), 2.5 * scale.length()))),
                    use -> new Separate(use.number("range"))),
            new SteeringRuleType(
                    "align",
                    2,
                    Needs.NEIGHBOURS,
                    List.of(BEYOND, NEAR_RANGE),
                    use -> new Align(use.number("beyond"), use.number("range"))),
            new SteeringRuleType(
                    "cohere",
                    1,
                    Needs.NEIGHBOURS,
                    List.of(BEYOND, NEAR_RANGE),
                    use -> new Cohere(use.number("beyond"), use.number("range"))),
            new SteeringRuleType(
                    "gather", 0.2, Needs.CENTRE, List.of(SLOWING), use -> new GatherAtCentre(use.number("slowing"))));

    private SteeringCatalogue() {}

    /** By name, in any letter case. */
    public static SortedMap<String, SteeringRuleType> all() {
        SortedMap<String, SteeringRuleType> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        BUILT_IN.forEach(definition -> all.put(definition.name(), definition));
        for (SteeringPlugin plugin :
                PluginLoader.load(SteeringPlugin.class, SteeringPlugin::name, "a steering plugin")) {
            if (all.put(plugin.name(), of(plugin)) != null) {
                throw new BadInputException("the plugin " + plugin.getClass().getName() + " is named '" + plugin.name()
                        + "', and so is another steering behaviour");
            }
        }
        return all;
    }

    private static SteeringRuleType of(SteeringPlugin plugin) {
        List<Setting> settings = new TreeMap<>(plugin.settings())
                .entrySet().stream()
                        .map(entry -> new Setting(entry.getKey(), -1e12, 1e12, scale -> entry.getValue()))
                        .toList();
        return new SteeringRuleType(plugin.name(), 1, Needs.NEIGHBOURS, settings, use -> {
            try {
                return new PluginSteeringRule(
                        plugin.name(), plugin.create(new TreeMap<>(use.spec().getSettingsMap())), use.world());
            } catch (IllegalArgumentException refusal) {
                throw new BadInputException("'" + plugin.name() + "' refuses its settings: " + refusal.getMessage());
            }
        });
    }

    private static SteeringRule stayInside(Use use) {
        int area = use.spec().getArea();
        float range = use.number("range");
        FlockBoundaries edges = new FlockBoundaries(
                use.world().spec().getAreas(area).getRingsList(), List.of(), -EVERYWHERE, EVERYWHERE, range);
        return new StayInside(use.world().area(area), new AvoidObstacles(edges, range));
    }

    private static Setting metres(String name, ToDoubleFunction<Scale> standard) {
        return new Setting(name, 0.001, EVERYWHERE, standard);
    }

    private static Setting offset(String name, double lengths) {
        return new Setting(name, -1000, 1000, scale -> lengths * scale.length());
    }

    private static Setting hurry(double standard) {
        return new Setting("hurry", 0, 1, scale -> standard);
    }
}
