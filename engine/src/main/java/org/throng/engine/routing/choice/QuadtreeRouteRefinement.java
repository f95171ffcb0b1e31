package org.throng.engine.routing.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.passages.Passage;
import org.throng.engine.world.passages.Passages;

/** Lays the found way anew, floor by floor and from door to door, as the quadtree planner has it. */
final class QuadtreeRouteRefinement {
    /** The planner is asked for a point so far before a door or a mouth, and so far beyond. */
    private static final float CLEAR_METRES = 0.05f;

    private final RouteChoiceFeature feature;
    private final WalkerCursor person;
    private final Passages passages;
    private final GoalOrExplorationRouting planning;

    QuadtreeRouteRefinement(RouteChoiceFeature feature, WalkerCursor person, GoalOrExplorationRouting planning) {
        this.feature = feature;
        this.person = person;
        this.planning = planning;
        passages = person.world.passages();
    }

    /** A stretch for which the planner finds nothing that they could take stays as it is. */
    List<Passage> relaid() {
        RouteSearch search = planning.search;
        List<Passage> way = new ArrayList<>();
        Coordinate from = new Coordinate(person.footing.x, person.footing.y);
        int level = person.level();
        int first = 0;
        for (int k = 0; k < search.way.size(); k++) {
            Passage passage = search.way.get(k);
            if (!passage.isPlain()) {
                Coordinate before = beside(passage, CLEAR_METRES);
                way.addAll(stretch(level, from, before, passage.from()).orElse(search.way.subList(first, k)));
                way.add(passage);
                from = passage.trip() == null
                        ? beside(passage, -CLEAR_METRES)
                        : new Coordinate(passage.landingX(), passage.landingY());
                level = passages.mesh().levelOf(passage.landingTriangle());
                first = k + 1;
            }
        }
        way.addAll(stretch(level, from, endOf(search), search.endRoom)
                .orElse(search.way.subList(first, search.way.size())));
        return way;
    }

    private static Coordinate beside(Passage passage, float before) {
        return new Coordinate(
                passage.middleX() - before * (passage.leftY() - passage.rightY()) / passage.width(),
                passage.middleY() + before * (passage.leftX() - passage.rightX()) / passage.width());
    }

    /** A little inside the last room, since the end may lie on a wall. */
    private Coordinate endOf(RouteSearch search) {
        Passage entry = search.way.isEmpty() ? null : search.way.get(search.way.size() - 1);
        Coordinate inside = entry == null
                ? new Coordinate(person.footing.x, person.footing.y)
                : new Coordinate(entry.landingX(), entry.landingY());
        return new Coordinate(
                search.endX + 0.01 * (inside.x - search.endX), search.endY + 0.01 * (inside.y - search.endY));
    }

    private Optional<List<Passage>> stretch(int level, Coordinate from, Coordinate to, int room) {
        List<Coordinate> points =
                feature.planner(level, person.agents.radius[person.row]).route(from, to);
        List<Passage> way = new ArrayList<>();
        int triangle = points.isEmpty() ? NavMesh.NONE : passages.mesh().locate(level, from.x, from.y);
        for (int k = 1; k < points.size() && triangle != NavMesh.NONE; k++) {
            Coordinate a = points.get(k - 1);
            Coordinate b = points.get(k);
            triangle = passages.mesh().trace(triangle, a.x, a.y, b.x, b.y, edge -> cross(edge, way));
        }
        boolean isUsable = triangle != NavMesh.NONE
                && passages.rooms().of(triangle) == room
                && way.stream()
                        .allMatch(
                                passage -> planning.costs.knowledge.admits(passage) && !feature.strips.enters(passage));
        return isUsable ? Optional.of(way) : Optional.empty();
    }

    private void cross(int edge, List<Passage> way) {
        int passage = passages.over(edge);
        if (passage != Passages.NONE
                && !way.isEmpty()
                && way.get(way.size() - 1).reverse() == passage) {
            way.remove(way.size() - 1);
        } else if (passage != Passages.NONE) {
            way.add(passages.get(passage));
        }
    }
}
