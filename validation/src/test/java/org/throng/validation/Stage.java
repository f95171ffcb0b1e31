package org.throng.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.RowList;
import org.throng.engine.routing.streets.StreetFeature;
import org.throng.engine.world.World;
import org.throng.scenario.Scenario;
import org.throng.validation.trials.Trial;

/** Sets up and films trials of company. */
final class Stage {
    private Stage() {}

    /** The scenario with one person standing elsewhere at the start, given in its own coordinates. */
    static Scenario moved(Scenario scenario, int id, double x, double y) {
        World world = scenario.world();
        Agents agents = AgentBlockCodec.unpack(scenario.start().getAgentsList(), world.columns());
        int agent = IntStream.range(0, agents.size())
                .filter(row -> agents.id[row] == id)
                .findFirst()
                .orElseThrow();
        agents.x[agent] = (float) (x - world.spec().getOriginX());
        agents.y[agent] = (float) (y - world.spec().getOriginY());
        agents.triangle[agent] = world.mesh().locate(0, agents.x[agent], agents.y[agent]);
        world.feature(StreetFeature.class).ifPresent(streets -> streets.welcome(agents, agent));
        return new Scenario(
                world,
                scenario.start().toBuilder()
                        .clearAgents()
                        .addAgents(AgentBlockCodec.pack(agents, new RowList().listPresent(agents)))
                        .build(),
                List.of());
    }

    /** Runs the trial, and returns all its frames. */
    static List<FramePositionsWithGroups> film(Trial trial) {
        List<FramePositionsWithGroups> frames = new ArrayList<>();
        trial.observe(frames::add).run();
        return frames;
    }

    /** The greatest distance between two members of one party. */
    static double widestParty(FramePositionsWithGroups people) {
        return people.groups().values().stream()
                .flatMapToDouble(members -> members.stream()
                        .flatMapToDouble(one -> members.stream().mapToDouble(other -> people.distance(one, other))))
                .max()
                .orElse(0);
    }
}
