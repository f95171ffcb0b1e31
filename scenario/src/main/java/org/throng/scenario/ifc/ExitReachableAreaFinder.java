package org.throng.scenario.ifc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.throng.proto.AreaSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;
import org.throng.scenario.ifc.shape.PlanShapes;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.scenario.site.DoorReader;
import org.throng.scenario.site.ScenarioLevels;

/** Finds the floor from which an adult can walk to an exit, with every door open and without a lift. */
final class ExitReachableAreaFinder {
    /** A little more than an adult's. */
    private static final double RADIUS_METRES = 0.19;

    /** A stretch of one level in which the middle of a body can move about. */
    private record Stretch(int level, int index) {}

    private record Way(Stretch from, Stretch to) {}

    private final ScenarioLevels site;
    private final Map<Integer, List<Polygon>> stretches = new HashMap<>();
    private final Set<Stretch> reached = new HashSet<>();

    ExitReachableAreaFinder(
            ScenarioLevels site, WorldSpec.Builder spec, List<AreaSpec> exits, Predicate<LinkSpec> isWalked) {
        this.site = site;
        exits.forEach(exit -> reached.addAll(touching(exit.getLevel(), PolygonOperations.of(exit))));
        List<Way> ways = new ArrayList<>();
        for (LinkSpec link : spec.getLinksList().stream().filter(isWalked).toList()) {
            Optional<Stretch> first = stretchAt(link.getMouths(0));
            Optional<Stretch> second = stretchAt(link.getMouths(1));
            if (first.isPresent() && second.isPresent() && link.getForwardSpeed() > 0) {
                ways.add(new Way(first.get(), second.get()));
            }
            if (first.isPresent() && second.isPresent() && link.getBackwardSpeed() > 0) {
                ways.add(new Way(second.get(), first.get()));
            }
        }
        for (int known = -1; known != reached.size(); ) {
            known = reached.size();
            ways.stream().filter(way -> reached.contains(way.to())).forEachOrdered(way -> reached.add(way.from()));
        }
    }

    private Optional<Stretch> stretchAt(LineSpec mouth) {
        Geometry before = before(mouth);
        return touching(mouth.getLevel(), before).stream()
                .max(Comparator.comparingDouble(stretch -> PolygonOperations.intersect(
                                before, stretchesOf(stretch.level()).get(stretch.index()))
                        .getArea()));
    }

    /** A mouth has its floor to its left. */
    private static Geometry before(LineSpec mouth) {
        LineSegment line = DoorReader.segment(mouth);
        double far = RADIUS_METRES + 0.05;
        return PolygonOperations.polygon(
                List.of(line.p0, line.p1, line.pointAlongOffset(1, far), line.pointAlongOffset(0, far)));
    }

    private List<Polygon> stretchesOf(int level) {
        return stretches.computeIfAbsent(
                level, each -> PolygonOperations.polygons(site.floor(each).buffer(-RADIUS_METRES, 3)));
    }

    private List<Stretch> touching(int level, Geometry shape) {
        List<Polygon> all = stretchesOf(level);
        return IntStream.range(0, all.size())
                .filter(index -> shape.intersects(all.get(index)))
                .mapToObj(index -> new Stretch(level, index))
                .toList();
    }

    Geometry floorWithWayOut(int level) {
        List<Polygon> all = stretchesOf(level);
        return PolygonOperations.union(IntStream.range(0, all.size())
                .filter(index -> reached.contains(new Stretch(level, index)))
                .mapToObj(index -> PlanShapes.grown(all.get(index), RADIUS_METRES + 0.005))
                .toList());
    }
}
