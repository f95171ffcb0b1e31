package org.throng.engine.flocking.steering;

import org.locationtech.jts.geom.Envelope;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.proto.SteeringSpec;

/** Takes on the velocity that a field has where the boid is about to be. Beyond the field's box, that of its edge. */
final class FollowFlow implements SteeringRule {
    private final Envelope box;
    private final double[] vectors;
    private final int columns;
    private final int rows;

    FollowFlow(SteeringSpec spec) {
        box = new Envelope(spec.getPoints(0), spec.getPoints(3), spec.getPoints(1), spec.getPoints(4));
        vectors =
                spec.getVectorsList().stream().mapToDouble(Double::doubleValue).toArray();
        columns = spec.getColumns();
        rows = vectors.length / 3 / columns;
    }

    @Override
    public void steer(Boid boid, MutableVector change) {
        double x = boid.position.x + boid.velocity.x * Boid.RESPONSE_SECONDS;
        double y = boid.position.y + boid.velocity.y * Boid.RESPONSE_SECONDS;
        double across = Math.max(0, Math.min(1, (x - box.getMinX()) / box.getWidth())) * (columns - 1);
        double up = Math.max(0, Math.min(1, (y - box.getMinY()) / box.getHeight())) * (rows - 1);
        for (int row = (int) up; row < Math.min(rows, (int) up + 2); row++) {
            for (int column = (int) across; column < Math.min(columns, (int) across + 2); column++) {
                double share = (1 - Math.abs(up - row)) * (1 - Math.abs(across - column));
                int at = 3 * (row * columns + column);
                change.add((float) (share * vectors[at]), (float) (share * vectors[at + 1]), (float)
                        (share * vectors[at + 2]));
            }
        }
        change.add(boid.velocity, -1);
    }
}
