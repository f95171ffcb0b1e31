package org.throng.engine.routing.shortest;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.MobilityProfile;
import org.throng.engine.world.mesh.NavMesh;

/**
 * The route maps to all areas, for one body size with the doors in one state. Each is searched when first asked for.
 * Thread-safe: a map depends on nothing but its question, so it does not matter who asks first.
 */
public final class ShortestPathMapCache {
    /** A point of a level. */
    public record Point(int level, double x, double y) {}

    private final PassableMesh passable;
    private final List<ScenarioArea> areas;
    private final AtomicReferenceArray<@Nullable ShortestPathMap> maps;

    /** {@code closedEdges} are those of the doors that are closed; each of {@code oneWayEdges} is passed only out of its triangle. */
    public ShortestPathMapCache(
            NavMesh mesh,
            LevelLinks links,
            List<ScenarioArea> areas,
            MobilityProfile body,
            int[] closedEdges,
            int[] oneWayEdges) {
        passable = new PassableMesh(mesh, links, body, closedEdges, oneWayEdges);
        this.areas = areas;
        maps = new AtomicReferenceArray<>(areas.size());
    }

    public ShortestPathMap toArea(int area) {
        ShortestPathMap map = maps.get(area);
        return map != null ? map : search(area);
    }

    private ShortestPathMap search(int area) {
        ScenarioArea goal = areas.get(area);
        synchronized (goal) {
            ShortestPathMap map = maps.get(area);
            if (map == null) {
                map = ShortestPathMapSearch.run(GoalVisibilityWindows.around(goal, passable.mesh), goal, passable);
                maps.set(area, map);
            }
            return map;
        }
    }

    /** Searches anew on every call.  */
    public ShortestPathMap toPoint(int level, double x, double y) {
        return toPoints(List.of(new Point(level, x, y)));
    }

    /** To the nearest of them. */
    public ShortestPathMap toPoints(List<Point> points) {
        return ShortestPathMapSearch.run(
                points.stream()
                        .flatMap(point ->
                                GoalVisibilityWindows.around(point.level(), point.x(), point.y(), passable.mesh)
                                        .stream())
                        .toList(),
                null,
                passable);
    }
}
