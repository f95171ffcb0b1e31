package org.throng.cli.plans;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Triangle;
import org.throng.cli.console.TerminalFormatting;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.World;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.ImpassableGapFinder;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.StepSpec;

/** What a picture of a plan marks: the floor from which no goal can be reached, and the gaps that are too narrow. */
public final class PlanProblems {
    /** For a scenario that has no people yet. */
    static final float USUAL_RADIUS = 0.2f;

    /** Whether the widest body gets from a place to a goal. */
    enum Reach {
        FREE,
        /** Only through a gap that is too narrow, or over steps that it cannot take. */
        HINDERED,
        CUT_OFF
    }

    private final World world;
    private final MobilityProfile widest;
    private final Reach[] reach;
    private final List<ImpassableGapFinder.Gap> gaps;

    public PlanProblems(World world) {
        this.world = world;
        widest = IntStream.range(0, world.kindCount())
                .mapToObj(kind -> world.kind(kind).body())
                .max(Comparator.comparingDouble(MobilityProfile::radius))
                .orElse(new MobilityProfile(USUAL_RADIUS, false));
        gaps = ImpassableGapFinder.tooNarrowFor(widest.radius(), world.mesh()).stream()
                .filter(gap -> isFloor(gap.level()))
                .toList();
        List<ShortestPathMap> forBody = routes(world.routes(widest));
        List<ShortestPathMap> forPoint = routes(world.routes(0));
        reach = new Reach[world.mesh().triangleCount()];
        Arrays.setAll(
                reach,
                triangle -> reaches(forBody, triangle)
                        ? Reach.FREE
                        : reaches(forPoint, triangle) ? Reach.HINDERED : Reach.CUT_OFF);
    }

    /** To the exits; without any, to the places that are visited; without those, to the widest open space. */
    private List<ShortestPathMap> routes(ShortestPathMapCache routes) {
        if (!world.evacuationExits().isEmpty()) {
            return world.evacuationExits().stream().map(routes::toArea).toList();
        }
        for (StepSpec.Kind kind : List.of(StepSpec.Kind.EXIT, StepSpec.Kind.VISIT)) {
            List<ShortestPathMap> maps = world.spec().getPopulationsList().stream()
                    .flatMap(population -> population.getJourneyList().stream())
                    .filter(step -> step.getKind() == kind)
                    .flatMap(step -> step.getAreasList().stream())
                    .distinct()
                    .map(routes::toArea)
                    .toList();
            if (!maps.isEmpty()) {
                return maps;
            }
        }
        int largest = largestTriangle(world.mesh());
        Coordinate middle = shapeOf(largest).centroid();
        return List.of(routes.toPoint(world.mesh().levelOf(largest), middle.x, middle.y));
    }

    private boolean reaches(List<ShortestPathMap> maps, int triangle) {
        Coordinate middle = shapeOf(triangle).centroid();
        return maps.stream().anyMatch(map -> map.reaches(triangle, (float) middle.x, (float) middle.y));
    }

    static int largestTriangle(NavMesh mesh) {
        return IntStream.range(0, mesh.triangleCount())
                .boxed()
                .max(Comparator.comparingDouble(
                        triangle -> shapeOf(mesh, triangle).area()))
                .orElseThrow();
    }

    Triangle shapeOf(int triangle) {
        return shapeOf(world.mesh(), triangle);
    }

    static Triangle shapeOf(NavMesh mesh, int triangle) {
        int edge = 3 * triangle;
        return new Triangle(
                new Coordinate(mesh.x(edge), mesh.y(edge)),
                new Coordinate(mesh.x(edge + 1), mesh.y(edge + 1)),
                new Coordinate(mesh.x(edge + 2), mesh.y(edge + 2)));
    }

    /** As against a link or a landing. */
    boolean isFloor(int level) {
        return LevelHeightsAndStoreys.isStorey(world.spec().getLevels(level));
    }

    public boolean isFree(int triangle) {
        return reach[triangle] == Reach.FREE;
    }

    Reach reach(int triangle) {
        return reach[triangle];
    }

    List<ImpassableGapFinder.Gap> gaps() {
        return gaps;
    }

    /** Such as "a body of radius 0.2 m". */
    String body() {
        return (widest.isStepFree() ? "a wheelchair" : "a body") + " of radius " + widest.radius() + " m";
    }

    String summary() {
        return String.format(
                Locale.ROOT,
                "%,.1f m2 cut off, %,.1f m2 more out of reach for %s, %s too narrow",
                squareMetres(Reach.CUT_OFF),
                squareMetres(Reach.HINDERED),
                body(),
                TerminalFormatting.count(gaps.size(), "gap", "gaps"));
    }

    private double squareMetres(Reach wanted) {
        return IntStream.range(0, reach.length)
                .filter(triangle ->
                        reach[triangle] == wanted && isFloor(world.mesh().levelOf(triangle)))
                .mapToDouble(triangle -> shapeOf(triangle).area())
                .sum();
    }
}
