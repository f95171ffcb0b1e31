package org.throng.engine.activity.sources;

import org.locationtech.jts.geom.Coordinate;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.KeyedRandom;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.world.rosters.PartyMembership;
import org.throng.proto.SourceState;

/** Where people try to step onto the floor: anywhere in their source or, in company, beside one another. */
final class ReleaseSpots {
    private static final int ATTEMPTS = 12;

    /** How far from their meeting point two stand; more need more room. */
    private static final double METRES_FOR_TWO = 0.75;

    private static final double CLOSE_SECONDS = 2;
    private static final double NEAR_SECONDS = 6;

    private ReleaseSpots() {}

    /** For somebody who is called. The longer their company is overdue, the further from the others they look. */
    static EnteringPerson onTick(World world, int population, SourceState source, int id, int tick) {
        PartyMembership roster = world.arrivals().roster(population);
        if (roster.size(id) > 1 && !isOverdue(world, population, source, id, tick, NEAR_SECONDS)) {
            for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
                // Negative attempts, which no tick can be.
                EnteringPerson meeting = EnteringPerson.anywhere(world, population, roster.first(id), -1 - attempt);
                int triangle = meeting.footing(world);
                if (triangle != NavMesh.NONE) {
                    double widening = isOverdue(world, population, source, id, tick, CLOSE_SECONDS) ? 3 : 1;
                    return beside(
                            world, population, id, tick, new Coordinate(meeting.x(), meeting.y()), triangle, widening);
                }
            }
        }
        return EnteringPerson.anywhere(world, population, id, tick);
    }

    private static boolean isOverdue(
            World world, int population, SourceState source, int id, int tick, double seconds) {
        return world.arrivals().due(population, source, tick - world.clock().tickAt(seconds))
                > id - world.firstId(population);
    }

    /** At a spot of the source near the point and in sight of it; failing that, on the point itself. */
    static EnteringPerson beside(
            World world, int population, int id, int attempt, Coordinate point, int triangle, double widening) {
        ScenarioArea source = world.area(world.spec().getPopulations(population).getFromArea());
        double reach = widening
                * METRES_FOR_TWO
                * Math.sqrt(world.arrivals().roster(population).size(id) / 2.0);
        long bits = world.chance().bits(id, attempt, RandomDrawPurpose.START_SPOT);
        for (int k = 0; k < ATTEMPTS; k++) {
            double x = point.x + reach * (2 * KeyedRandom.unit(KeyedRandom.derive(bits, 2 * k)) - 1);
            double y = point.y + reach * (2 * KeyedRandom.unit(KeyedRandom.derive(bits, 2 * k + 1)) - 1);
            if (source.contains(x, y) && world.mesh().walk(triangle, point.x, point.y, x, y) != NavMesh.NONE) {
                return EnteringPerson.at(world, population, id, new Coordinate(x, y));
            }
        }
        return EnteringPerson.at(world, population, id, point);
    }
}
