package org.throng.scenario.ifc.building;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.scenario.ifc.model.IfcElement;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.plan.PolygonOperations;

/** A storey or a landing. What lies on it is gathered first, and its walkable floor is worked out from that. */
public final class BuildingFloor {
    /** Gaps narrower than this between slabs, or between walls, are faults of modelling. */
    static final double CRACK_METRES = 0.1;

    private static final double LOWEST_STOREY_METRES = 2.2;
    private static final double SMALLEST_STOREY_SQUARE_METRES = 10;
    private static final double SMOOTHING_METRES = 0.003;

    /**
     * What stands in the way.
     *
     * @param encloses whether it parts inside from outside, as a wall does and a railing does not
     */
    public record Obstacle(Geometry plan, double top, boolean encloses) {}

    public record Space(IfcElement element, Geometry plan, boolean isOutdoors) {}

    private final String name;
    private final @Nullable IfcElement source;
    private final double height;
    private final boolean isLanding;

    final List<Geometry> surfaces = new ArrayList<>();
    final List<Obstacle> obstacles = new ArrayList<>();
    final List<Space> spaces = new ArrayList<>();

    final List<Geometry> wallsWithoutOpenings = new ArrayList<>();

    /** The ways through doors, which cut through obstacles. */
    final List<Geometry> doorways = new ArrayList<>();

    /** Where a stair leaves too little headroom, or lies just below. */
    final List<Geometry> cuts = new ArrayList<>();

    /** The floor before the mouths of links, which nothing cuts. */
    final List<Geometry> approaches = new ArrayList<>();

    private @Nullable Geometry slabs;
    private @Nullable Geometry blocked;
    private @Nullable Geometry indoors;
    private @Nullable Geometry walkable;

    BuildingFloor(String name, @Nullable IfcElement source, double height, boolean isLanding) {
        this.name = name;
        this.source = source;
        this.height = height;
        this.isLanding = isLanding;
    }

    public String name() {
        return name;
    }

    /** Its storey, or the stair that it is a landing of. */
    public Optional<IfcElement> source() {
        return Optional.ofNullable(source);
    }

    public double height() {
        return height;
    }

    public boolean isLanding() {
        return isLanding;
    }

    public List<Space> spaces() {
        return spaces;
    }

    public List<Obstacle> obstacles() {
        return obstacles;
    }

    /** Its surfaces as they were when this was first asked for, which is before any stair adds to them. */
    Geometry slabs() {
        if (slabs == null) {
            slabs = PolygonOperations.union(surfaces);
        }
        return slabs;
    }

    /** Its obstacles, less its doorways. */
    Geometry blocked() {
        if (blocked == null) {
            Geometry all = PlanShapes.withoutCracks(
                    PolygonOperations.union(
                            obstacles.stream().map(Obstacle::plan).toList()),
                    CRACK_METRES);
            blocked = PolygonOperations.subtract(smoothed(all), PolygonOperations.union(doorways));
        }
        return blocked;
    }

    /** All that its walls, doors and rooms enclose. */
    public Geometry indoors() {
        if (indoors == null) {
            Geometry shell = PolygonOperations.union(Stream.concat(
                            obstacles.stream().filter(Obstacle::encloses).map(Obstacle::plan),
                            spaces.stream().filter(space -> !space.isOutdoors()).map(Space::plan))
                    .toList());
            indoors = PlanShapes.withoutHoles(PlanShapes.withoutCracks(shell, 4 * CRACK_METRES));
        }
        return indoors;
    }

    /** As things stand now. */
    Geometry open() {
        Geometry ground = smoothed(PlanShapes.withoutCracks(PolygonOperations.union(surfaces), CRACK_METRES));
        Geometry open = PolygonOperations.subtract(
                PolygonOperations.union(List.of(ground, PolygonOperations.union(doorways))),
                PolygonOperations.union(List.of(blocked(), PolygonOperations.union(cuts))));
        return PolygonOperations.union(
                List.of(PlanShapes.withoutSlivers(open, CRACK_METRES / 2), PolygonOperations.union(approaches)));
    }

    /** Whether it has rooms, doors, links or walls of full height, as a roof or a foundation has not. */
    boolean isUsed() {
        return !(spaces.isEmpty() && doorways.isEmpty() && approaches.isEmpty())
                || (!isLanding
                        && obstacles.stream()
                                .anyMatch(wall -> wall.encloses() && wall.top() > height + LOWEST_STOREY_METRES)
                        && PolygonOperations.intersect(indoors(), open()).getArea() > SMALLEST_STOREY_SQUARE_METRES);
    }

    /** Once all is gathered. It lacks the ledges, roofs and cavities that no room, door or link touches. */
    public Geometry walkable() {
        if (walkable == null) {
            List<Geometry> used = Stream.of(
                            spaces.stream().map(space -> PlanShapes.grown(space.plan(), -CRACK_METRES)),
                            doorways.stream(),
                            approaches.stream())
                    .flatMap(Function.identity())
                    .toList();
            BoxIndex index = new BoxIndex(used.size(), k -> used.get(k).getEnvelopeInternal());
            walkable = PolygonOperations.union(PolygonOperations.polygons(open()).stream()
                    .filter(part -> used.isEmpty()
                            || Arrays.stream(index.touching(part.getEnvelopeInternal()))
                                    .anyMatch(k -> used.get(k).intersects(part)))
                    .toList());
        }
        return walkable;
    }

    private static Geometry smoothed(Geometry shape) {
        return PolygonOperations.union(
                PolygonOperations.polygons(DouglasPeuckerSimplifier.simplify(shape, SMOOTHING_METRES)));
    }
}
