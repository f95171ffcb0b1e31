package org.throng.engine.flocking;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Envelope;
import org.throng.engine.flocking.senses.Boid;
import org.throng.engine.flocking.senses.FlockBoundaries;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.flocking.steering.SteeringRule;
import org.throng.engine.flocking.steering.SteeringRuleType;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.BadInputException;
import org.throng.proto.Ball;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Ring;
import org.throng.proto.Steered;
import org.throng.proto.SteeringSpec;
import org.throng.proto.WorldSpec;

/** One steered population, made ready to run. Immutable. */
final class FlockDefinition {
    final int population;
    final PopulationSpec spec;
    final Steered steered;
    final int level;
    final FlockBoundaries bounds;
    final float topSpeed;
    final float minSpeed;
    final float sight;
    final int[] mates;
    final int[] prey;

    /** How many it heeds; 0 if none of its behaviours looks at them. */
    final int neighbours;

    final boolean needsCentre;

    private final SteeringRule[] rules;
    private final float[] weights;
    /** The most that all its behaviours together may wish for. */
    private final float budget;

    FlockDefinition(World world, int population, Map<String, SteeringRuleType> catalogue) {
        this.population = population;
        spec = world.spec().getPopulations(population);
        steered = spec.getSteered();
        level = world.area(spec.getFromArea()).level();
        topSpeed = (float) steered.getTopSpeed();
        minSpeed = (float) steered.getMinSpeed();
        sight = (float) steered.getSight();
        budget = (float) steered.getAcceleration() * Boid.RESPONSE_SECONDS;
        mates = steered.getMatesList().stream().mapToInt(Integer::intValue).toArray();
        prey = steered.getCatching().getFlocksList().stream()
                .mapToInt(Integer::intValue)
                .toArray();
        double wallRange = radius() + topSpeed * world.clock().tickSeconds() + 0.01;
        List<SteeringRuleType> definitions = new ArrayList<>();
        for (SteeringSpec steering : steered.getSteeringList()) {
            SteeringRuleType definition = catalogue.get(steering.getBehaviour());
            if (definition == null) {
                throw new BadInputException("flock '" + spec.getName() + "' steers by '" + steering.getBehaviour()
                        + "', and this process has no plugin of that name");
            }
            definitions.add(definition);
            if (definition.needs() == SteeringRuleType.Needs.OBSTACLES) {
                wallRange = Math.max(wallRange, radius() + steering.getSettingsOrThrow("range"));
            }
        }
        List<SteeringRuleType.Needs> needs =
                definitions.stream().map(SteeringRuleType::needs).toList();
        needsCentre = needs.contains(SteeringRuleType.Needs.CENTRE);
        neighbours = needs.contains(SteeringRuleType.Needs.NEIGHBOURS) ? steered.getNeighbours() : 0;
        bounds = bounds(world.spec(), wallRange);
        rules = new SteeringRule[definitions.size()];
        weights = new float[rules.length];
        for (int k = 0; k < rules.length; k++) {
            rules[k] =
                    definitions.get(k).maker().apply(new SteeringRuleType.Use(world, bounds, steered.getSteering(k)));
            weights[k] = (float) steered.getSteering(k).getWeight();
        }
    }

    private FlockBoundaries bounds(WorldSpec world, double range) {
        List<Ring> rings = world.getLevels(level).getRingsList();
        if (steered.getOverWalls()) {
            Envelope box = new Envelope();
            RingEdge.of(rings).forEach(piece -> box.expandToInclude(piece.ax(), piece.ay()));
            rings = List.of(Ring.newBuilder()
                    .addAllXy(List.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMinY()))
                    .addAllXy(List.of(box.getMaxX(), box.getMaxY(), box.getMinX(), box.getMaxY()))
                    .build());
        }
        List<Ball> balls = world.getFlocks().getObstaclesList().stream()
                .filter(ball -> ball.getLevel() == level)
                .toList();
        return new FlockBoundaries(rings, balls, steered.getLow(), steered.getHigh(), range);
    }

    float radius() {
        return (float) spec.getPeople(0).getRadius();
    }

    boolean isInPlane() {
        return bounds.low == bounds.high;
    }

    /** Combines the wishes of its behaviours into {@code total}. By priority, each gets what those before it left. */
    void steer(Boid boid, MutableVector wish, MutableVector total) {
        total.set(0, 0, 0);
        float left = budget;
        for (int k = 0; k < rules.length && left > 0; k++) {
            wish.set(0, 0, 0);
            rules[k].steer(boid, wish);
            wish.set(weights[k] * wish.x, weights[k] * wish.y, boid.isInPlane ? 0 : weights[k] * wish.z);
            if (steered.getByPriority()) {
                float wanted = wish.length();
                wish.limit(left);
                left -= wanted;
            }
            total.add(wish, 1);
        }
        total.limit(budget);
    }
}
