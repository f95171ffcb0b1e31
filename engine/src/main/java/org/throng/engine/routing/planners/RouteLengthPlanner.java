package org.throng.engine.routing.planners;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.World;

/** Answers how far one body has to walk between two points of a level, with every door open. Thread-safe. */
public interface RouteLengthPlanner {
    /** In metres, between points in the world's own coordinates. Infinite if there is no route. */
    double length(Coordinate start, Coordinate goal);

    /** The planners that there are. */
    enum Method {
        MESH,
        QUADTREE;

        public RouteLengthPlanner on(World world, int level, float radius) {
            return this == MESH
                    ? new MeshRouteLength(world, level, radius)
                    : new QuadtreePlanner(world.floor(), level, radius);
        }
    }
}
