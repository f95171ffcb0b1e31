package org.throng.engine.flocking;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.flocking.senses.FlockColumns;
import org.throng.engine.flocking.senses.MutableVector;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.BadInputException;
import org.throng.proto.Steered;

/** Scatters a flock over its source at tick 0, clear of walls and balls, from the scenario and the seed alone. */
final class FlockPlacement {
    private static final int ATTEMPTS = 1000;

    private final World world;
    private final FlockDefinition flock;
    private final ScenarioArea source;
    private final MutableVector spot = new MutableVector();
    private final MutableVector scratch = new MutableVector();

    FlockPlacement(World world, FlockDefinition flock) {
        this.world = world;
        this.flock = flock;
        source = world.area(flock.spec.getFromArea());
    }

    void appendTo(Agents agents) {
        float reach = usualReach();
        int firstId = world.firstId(flock.population);
        for (int id = firstId; id < firstId + flock.spec.getCount(); id++) {
            findSpot(id);
            int agent = agents.add();
            agents.id[agent] = id;
            agents.kind[agent] = world.kindOf(flock.population, id);
            agents.ints(CellIndex.FLOCK)[agent] = flock.population + 1;
            agents.level[agent] = flock.level;
            agents.radius[agent] = flock.radius();
            agents.x[agent] = spot.x;
            agents.y[agent] = spot.y;
            agents.floats(FlockColumns.Z)[agent] = spot.z;
            agents.floats(FlockColumns.REACH)[agent] = reach;
            agents.goal[agent] = agents.passage[agent] = agents.mouth[agent] =
                    agents.door[agent] = agents.place[agent] = agents.formerPlace[agent] = Agents.NONE;
            launch(agents, agent);
        }
    }

    /** The radius that holds a member's neighbours while the flock is spread evenly. */
    private float usualReach() {
        double squareMetres = source.squareMetres() * flock.steered.getNeighbours() / flock.spec.getCount();
        double depth = flock.steered.getStartHigh() - flock.steered.getStartLow();
        double flat = Math.sqrt(squareMetres / Math.PI);
        return (float) Math.min(flock.sight, Math.max(flat, StrictMath.cbrt(squareMetres * depth * 0.75 / Math.PI)));
    }

    private void findSpot(int id) {
        Steered steered = flock.steered;
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            long bits = world.chance().bits(id, attempt, RandomDrawPurpose.FLOCK_START);
            Coordinate point = source.spot(bits);
            double up =
                    KeyedRandom.unit(KeyedRandom.derive(bits, 2)) * (steered.getStartHigh() - steered.getStartLow());
            spot.set((float) point.x, (float) point.y, (float) (steered.getStartLow() + up));
            if (flock.bounds.hasRoom(spot, flock.radius(), scratch)) {
                return;
            }
        }
        throw new BadInputException("area '" + source.name() + "' has no room for flock '" + flock.spec.getName()
                + "' clear of the walls and obstacles");
    }

    private void launch(Agents agents, int agent) {
        int id = agents.id[agent];
        double turns = flock.steered.hasHeadingDegrees()
                ? flock.steered.getHeadingDegrees() / 360
                : world.chance().uniform(id, ATTEMPTS, RandomDrawPurpose.FLOCK_START);
        agents.freeSpeed[agent] =
                (float) world.chance().draw(flock.spec.getPeople(0).getSpeed(), id, 0, RandomDrawPurpose.FREE_SPEED);
        agents.headingX[agent] = (float) StrictMath.cos(2 * Math.PI * turns);
        agents.headingY[agent] = (float) StrictMath.sin(2 * Math.PI * turns);
        agents.velocityX[agent] = agents.freeSpeed[agent] * agents.headingX[agent];
        agents.velocityY[agent] = agents.freeSpeed[agent] * agents.headingY[agent];
    }
}
