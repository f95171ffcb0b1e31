package org.throng.engine.flocking.steering;

import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.geometry.ScenarioArea;

/** Turns away from the edge of an area as from a wall, and heads back for the area once it is outside. */
record StayInside(ScenarioArea area, AvoidObstacles edges) implements SteeringRule {
    @Override
    public void steer(Boid boid, MutableVector change) {
        MutableVector at = boid.position;
        if (area.contains(at.x, at.y)) {
            edges.steer(boid, change);
            return;
        }
        double least = Double.POSITIVE_INFINITY;
        for (RingEdge edge : area.outline()) {
            double along = edge.nearestAlong(at.x, at.y);
            double dx = edge.ax() + along * (edge.bx() - edge.ax()) - at.x;
            double dy = edge.ay() + along * (edge.by() - edge.ay()) - at.y;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                change.set((float) dx, (float) dy, 0);
            }
        }
        boid.steerAlong(change, boid.cruisingSpeed);
    }
}
