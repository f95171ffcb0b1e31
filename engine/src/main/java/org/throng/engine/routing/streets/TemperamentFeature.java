package org.throng.engine.routing.streets;

import java.util.List;
import java.util.stream.DoubleStream;
import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.walking.CollisionGuard;
import org.throng.engine.walking.Temperament;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.Feature;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.proto.PopulationSpec;
import org.throng.proto.StreetManners;

/** Makes people slow, ordinary or hurried, by their population's shares. Companions are all alike. */
final class TemperamentFeature implements Feature {
    private static final List<Temperament> DRAWN = List.of(Temperament.SLOW, Temperament.HURRIED, Temperament.ORDINARY);

    private final World world;

    TemperamentFeature(World world) {
        this.world = world;
    }

    @Override
    public List<AgentColumn> columns() {
        return List.of(Temperament.COLUMN);
    }

    @Override
    public float topSpeed() {
        double fastest = 0;
        for (PopulationSpec population : world.spec().getPopulationsList()) {
            if (population.getManners().getHurried() > 0) {
                fastest = DoubleStream.concat(
                                population.getPeopleList().stream()
                                        .mapToDouble(person -> person.getSpeed().getMax()),
                                population.getCompany().getParties().getSpeedsList().stream()
                                        .mapToDouble(Double::doubleValue))
                        .reduce(fastest, Math::max);
            }
        }
        return (float) fastest * Temperament.HURRIED.speed() + CollisionGuard.SHOVE;
    }

    @Override
    public void welcome(Agents agents, int agent) {
        PopulationSpec population = world.kind(agents.kind[agent]).population();
        if (population.hasManners()) {
            StreetManners manners = population.getManners();
            List<Double> shares = List.of(manners.getSlow(), manners.getHurried(), manners.getOrdinary());
            Temperament temperament = DRAWN.get(
                    world.chance().pick(shares, world.decider(agents.id[agent]), 0, RandomDrawPurpose.TEMPERAMENT));
            agents.ints(Temperament.COLUMN)[agent] = temperament.number();
            agents.freeSpeed[agent] *= temperament.speed();
        }
    }

    @Override
    public RegionBehaviour behaviour(BoardAccess boardAccess) {
        return new RegionBehaviour() {};
    }
}
