package org.throng.viewer.plan;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.throng.proto.AreaSpec;
import org.throng.proto.BadInputException;
import org.throng.proto.Board;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.Order;
import org.throng.proto.PopulationSpec;
import org.throng.proto.RecordedValue;
import org.throng.proto.RecordedValues;
import org.throng.proto.Ring;
import org.throng.proto.SmokeField;
import org.throng.proto.StepSpec;
import org.throng.proto.Triangles;
import org.throng.proto.TriggerSpec;
import org.throng.proto.WorldSpec;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.scenery.Scenery;

/** A run's world, with what the viewer derives from it once. Immutable; slow to make for a large plan. */
public final class ViewedWorld {
    /** What the journeys use an area for. */
    public enum Role {
        EXIT,
        SOURCE,
        PLACE
    }

    /** An area, with a point on it for its name. */
    public record Area(AreaSpec spec, Role role, double labelX, double labelY, Extent extent) {}

    /**
     * A floor, stair, ramp, escalator or lift.
     *
     * @param index its place in the world's list
     * @param mouths the openings in its walls, each naming the floor that it lies on
     * @param lowest the least height of its ground
     */
    public record Level(
            int index,
            LevelSpec spec,
            FloorMaskRaster grid,
            GroundShapeFitter relief,
            List<WallSolids.Solid> solids,
            Scenery scenery,
            NavigationGroupShapes atlas,
            List<StairStep> steps,
            List<LineSpec> mouths,
            double lowest,
            double highest) {
        public boolean isFloor() {
            return spec.getKind() == LevelSpec.Kind.FLOOR;
        }

        public boolean isLift() {
            return spec.getKind() == LevelSpec.Kind.LIFT;
        }

        public boolean opensOnTo(int floor) {
            return mouths.stream().anyMatch(mouth -> mouth.getLevel() == floor);
        }
    }

    private final WorldSpec world;
    private final double stretch;
    private final ViewedFlocks flockLooks;
    private final SmokeField smoke;
    private final List<List<Integer>> shownWith;
    private final List<Level> levels;
    private final List<Area> areas;
    private final Extent extent;
    private final List<Coordinate> hull;

    /** With the storeys at their true heights. */
    public ViewedWorld(WorldSpec world) {
        this(world, false);
    }

    public ViewedWorld(WorldSpec recorded, boolean pullsStoreysApart) {
        stretch = pullsStoreysApart ? StoreySpacing.factorOf(recorded) : 1;
        world = StoreySpacing.apply(recorded, stretch);
        flockLooks = new ViewedFlocks(world);
        smoke = new SmokeField(world);
        shownWith = IntStream.range(0, world.getLevelsCount())
                .mapToObj(floor -> LevelHeightsAndStoreys.levelsShownWith(world, floor))
                .toList();
        levels =
                IntStream.range(0, world.getLevelsCount()).mapToObj(this::level).toList();
        areas = IntStream.range(0, world.getAreasCount()).mapToObj(this::area).toList();
        List<Ring> rings = world.getLevelsList().stream()
                .flatMap(level -> level.getRingsList().stream())
                .toList();
        extent = Extent.of(rings);
        hull = hullOf(rings);
    }

    private Level level(int index) {
        LevelSpec spec = world.getLevels(index);
        GroundShapeFitter relief = new GroundShapeFitter(spec);
        Optional<LinkSpec> own = world.getLinksList().stream()
                .filter(link -> link.getLevel() == index)
                .findFirst();
        List<LineSpec> mouths = world.getLinksList().stream()
                .flatMap(link -> link.getMouthsList().stream()
                        .filter(mouth -> link.getLevel() == index || mouth.getLevel() == index))
                .toList();
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        Triangles ground = relief.fitted(spec.getMesh());
        for (int at = 0; at < ground.getXyCount(); at += 2) {
            heights.accept(relief.heightAt(ground.getXy(at), ground.getXy(at + 1)));
        }
        mouths.forEach(mouth -> heights.accept(WallSolids.heightOf(world, mouth)));
        Scenery scenery = new Scenery(world, index);
        return new Level(
                index,
                spec,
                new FloorMaskRaster(spec),
                relief,
                own.isPresent()
                        ? WallSolids.ofLink(world, own.get())
                        : WallSolids.ofFloor(world, index, relief, flockLooks.columnHeight(index), scenery.footprint()),
                scenery,
                NavigationGroupShapes.of(world, index),
                own.map(link -> StairStep.of(link, spec, relief)).orElse(List.of()),
                mouths,
                heights.getMin(),
                heights.getMax());
    }

    /** The corners of the convex hull around every level. */
    public List<Coordinate> hull() {
        return hull;
    }

    private static List<Coordinate> hullOf(List<Ring> rings) {
        Coordinate[] points = rings.stream()
                .flatMap(ring -> IntStream.range(0, ring.getXyCount() / 2)
                        .mapToObj(i -> new Coordinate(ring.getXy(2 * i), ring.getXy(2 * i + 1))))
                .toArray(Coordinate[]::new);
        return List.of(
                new ConvexHull(points, new GeometryFactory()).getConvexHull().getCoordinates());
    }

    private Area area(int index) {
        AreaSpec spec = world.getAreas(index);
        Extent box = Extent.of(spec.getRingsList());
        // The middle of a bent area may lie off it; then the nearest triangle's middle stands in.
        double[] label = {box.middleX(), box.middleY()};
        if (!levels.get(spec.getLevel()).grid().isFloor(label[0], label[1])) {
            label = IntStream.range(0, spec.getTriangles().getCornersCount() / 3)
                    .mapToObj(triangle -> middle(spec.getTriangles(), triangle))
                    .min(Comparator.comparingDouble(at -> Math.hypot(at[0] - box.middleX(), at[1] - box.middleY())))
                    .orElse(label);
        }
        return new Area(spec, role(index), label[0], label[1], box);
    }

    private static double[] middle(Triangles triangles, int triangle) {
        double[] middle = new double[2];
        for (int corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
            middle[0] += triangles.getXy(2 * triangles.getCorners(corner)) / 3;
            middle[1] += triangles.getXy(2 * triangles.getCorners(corner) + 1) / 3;
        }
        return middle;
    }

    private Role role(int area) {
        if (world.getPopulationsList().stream()
                .flatMap(population -> population.getJourneyList().stream())
                .anyMatch(step -> step.getKind() == StepSpec.Kind.EXIT
                        && step.getAreasList().contains(area))) {
            return Role.EXIT;
        }
        if (isExitOfEvacuation(world.getAreas(area))) {
            return Role.EXIT;
        }
        return world.getPopulationsList().stream().anyMatch(population -> population.getFromArea() == area)
                ? Role.SOURCE
                : Role.PLACE;
    }

    private boolean isExitOfEvacuation(AreaSpec area) {
        return Stream.concat(
                        world.getOrdersList().stream(),
                        world.getTriggersList().stream().map(TriggerSpec::getOrder))
                .map(Order::getArgumentsList)
                .flatMap(arguments -> IntStream.range(0, arguments.size() / 2)
                        .filter(pair -> arguments.get(2 * pair).equals("exit"))
                        .mapToObj(pair -> arguments.get(2 * pair + 1)))
                .flatMap(String::lines)
                .anyMatch(name -> name.equals(area.getName()) || name.equals(area.getPartOf()));
    }

    /** Whether the storeys are drawn further apart than they are. */
    public boolean isPulledApart() {
        return stretch > 1;
    }

    /** The height at which the ground is drawn, with the lifts where the board has them. */
    public double groundAt(Board board, int level, double x, double y) {
        return LevelHeightsAndStoreys.heightAt(world, board, level, x, y)
                * (levels.get(level).isLift() && board.getLiftsCount() > 0 ? stretch : 1);
    }

    /** With the heights at which it is drawn. */
    public WorldSpec world() {
        return world;
    }

    public SmokeField smoke() {
        return smoke;
    }

    /** Whether the level is a part of the way from the floor to the next. */
    public boolean isShownWith(int level, int floor) {
        return shownWith.get(floor).contains(level);
    }

    public ViewedFlocks fauna() {
        return flockLooks;
    }

    /** Those that tell something about this world. */
    public List<ColourMode> colourModes() {
        List<PopulationSpec> populations = world.getPopulationsList();
        return Stream.of(ColourMode.Source.values())
                .filter(source -> switch (source) {
                    case ACTIVITY -> !flockLooks.isAlone();
                    case GROUP -> populations.stream().anyMatch(PopulationSpec::hasCompany);
                    default -> true;
                })
                .flatMap(source -> source == ColourMode.Source.RECORDED_VALUE
                        ? RecordedValues.of(world).stream().map(RecordedValue::getName)
                        : Stream.of(source.name()))
                .map(ColourMode::named)
                .toList();
    }

    /** The recorded value that the mode names. Refuses a name that the run does not have. */
    public RecordedValue valueOf(ColourMode mode) {
        return RecordedValues.named(mode.name(), world)
                .orElseThrow(() -> new BadInputException("The run cannot be coloured by '" + mode.name() + "'. It has: "
                        + String.join(
                                ", ",
                                colourModes().stream().map(ColourMode::name).toList())));
    }

    /** The top of the scale of speeds, in metres a second. */
    public double topSpeed() {
        return Math.max(ColourMode.TOP_SPEED, flockLooks.topSpeed());
    }

    /** In the world's order. */
    public List<Level> levels() {
        return levels;
    }

    /** In the order in which they are painted. A lift's car may be at any height, so lifts come last. */
    public List<Level> levelsUpwards() {
        return levels.stream()
                .sorted(Comparator.comparing(Level::isLift)
                        // A flight comes after the floor at its foot, whatever the rounding.
                        .thenComparingDouble(level -> level.lowest() + (level.isFloor() ? 0 : 0.05)))
                .toList();
    }

    public List<Area> areas() {
        return areas;
    }

    public Extent extent() {
        return extent;
    }

    public double lowestElevation() {
        return levels.stream().mapToDouble(Level::lowest).min().orElse(0);
    }

    public double highestElevation() {
        return levels.stream().mapToDouble(Level::highest).max().orElse(0);
    }
}
