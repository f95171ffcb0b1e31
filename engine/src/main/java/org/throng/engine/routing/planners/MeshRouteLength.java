package org.throng.engine.routing.planners;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.routing.shortest.ShortestPathMapCache;
import org.throng.engine.world.World;
import org.throng.engine.world.mesh.NavMesh;

/** The routes that people follow in a run: the shortest for a point that passes only gaps wide enough for the body. */
final class MeshRouteLength implements RouteLengthPlanner {
    private final NavMesh mesh;
    private final ShortestPathMapCache routes;
    private final int level;

    MeshRouteLength(World world, int level, float radius) {
        mesh = world.mesh();
        routes = world.routes(radius);
        this.level = level;
    }

    @Override
    public double length(Coordinate start, Coordinate goal) {
        int triangle = mesh.locate(level, start.x, start.y);
        NextRouteStretch bearing = new NextRouteStretch();
        boolean found = triangle != NavMesh.NONE
                && routes.toPoint(level, goal.x, goal.y).find(triangle, (float) start.x, (float) start.y, bearing);
        return found ? bearing.distance : Double.POSITIVE_INFINITY;
    }
}
