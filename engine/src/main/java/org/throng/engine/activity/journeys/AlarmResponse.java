package org.throng.engine.activity.journeys;

import java.util.BitSet;
import java.util.List;
import org.throng.engine.board.ClosureOrders;
import org.throng.engine.board.EvacuationOrders;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.ShortestPathMap;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.proto.Activity;
import org.throng.proto.Evacuation;
import org.throng.proto.Seat;

/** An agent's side of the evacuations: hearing one, its pre-movement time, and turning to a refuge. */
public final class AlarmResponse {
    /** Somebody who stands so near a refuge that is full is counted in it. */
    private static final float REFUGE_EDGE_METRES = 1;

    private final World world;
    private final BoardAccess boardAccess;
    private final List<RegionBehaviour> behaviours;
    private final BitSet assisted;

    AlarmResponse(World world, BoardAccess boardAccess, List<RegionBehaviour> behaviours) {
        this.world = world;
        this.boardAccess = boardAccess;
        this.behaviours = behaviours;
        assisted = assistedPopulations(world);
    }

    /** Those for whose members assistants come. */
    public static BitSet assistedPopulations(World world) {
        BitSet assisted = new BitSet();
        world.spec()
                .getPopulationsList()
                .forEach(each -> each.getAssistance().getPopulationsList().forEach(assisted::set));
        return assisted;
    }

    /** For an agent that has settled. */
    public static boolean isInRefuge(World world, Agents agents, int agent) {
        ScenarioArea goal = agents.goal[agent] == Agents.NONE ? null : world.area(agents.goal[agent]);
        return goal != null
                && goal.isRefuge()
                && goal.level() == agents.level[agent]
                && goal.distanceTo(agents.x[agent], agents.y[agent]) < REFUGE_EDGE_METRES;
    }

    /** Ends whatever the agent does if it hears a new alarm. Returns a step that it is to begin now, or to carry on. */
    JourneyDirective direct(Agents agents, int agent) {
        if (boardAccess.board().getEvacuationsCount() == 0
                || EvacuationSteps.shelters(agents.step[agent])
                || world.links().ofLevel(agents.level[agent]) != null) {
            return JourneyDirective.CARRY_ON;
        }
        listen(agents, agent);
        boolean isLeaving =
                EvacuationSteps.includes(agents.step[agent]) && agents.activity[agent] != Activity.WAITING.number();
        return isLeaving ? stepIfCutOff(agents, agent) : JourneyDirective.CARRY_ON;
    }

    private void listen(Agents agents, int agent) {
        int population = world.kind(agents.kind[agent]).populationIndex();
        for (int index = boardAccess.board().getEvacuationsCount() - 1;
                index >= 0 && EvacuationSteps.FIRST_EXIT + index > agents.step[agent];
                index--) {
            Evacuation evacuation = boardAccess.board().getEvacuations(index);
            if (hears(agents, agent, evacuation, population)) {
                react(agents, agent, evacuation, EvacuationSteps.FIRST_EXIT + index);
                return;
            }
        }
    }

    private boolean hears(Agents agents, int agent, Evacuation evacuation, int population) {
        Seat seat = SeatedState.seatOf(world, agents, agent);
        float x = seat == null ? agents.x[agent] : seat.getX();
        float y = seat == null ? agents.y[agent] : seat.getY();
        return EvacuationOrders.reaches(world, evacuation, population, agents.level[agent], x, y)
                && behaviours.stream().noneMatch(behaviour -> behaviour.isInPassage(agents, agent));
    }

    /** A second alarm never delays anybody, but may name other exits. */
    private void react(Agents agents, int agent, Evacuation evacuation, int step) {
        double seconds = world.chance()
                .draw(
                        evacuation.getReactionSeconds(),
                        world.decider(agents.id[agent]),
                        0,
                        RandomDrawPurpose.PRE_MOVEMENT);
        int setsOff = evacuation.getTick() + world.clock().tickAt(seconds);
        if (EvacuationSteps.includes(agents.step[agent])) {
            boolean waits = agents.activity[agent] == Activity.WAITING.number();
            if (!waits && boardAccess.stepOf(agents, agent).equals(evacuation.getExit())) {
                return;
            }
            setsOff = waits ? Math.min(setsOff, agents.waitsUntil[agent]) : 0;
        }
        StuckDetection.restart(agents, agent, Agents.NONE, boardAccess);
        agents.standHere(agent);
        agents.mouth[agent] = Agents.NONE;
        agents.step[agent] = step;
        agents.activity[agent] = Activity.WAITING.number();
        agents.waitsUntil[agent] = setsOff;
    }

    private JourneyDirective stepIfCutOff(Agents agents, int agent) {
        AgentKind kind = world.kind(agents.kind[agent]);
        boolean awaitsHelp = assisted.get(kind.populationIndex());
        if (kind.population().getNeedsHelp()) {
            return JourneyDirective.begin(EvacuationSteps.STAY);
        }
        if ((boardAccess.refuges().isEmpty() && !awaitsHelp) || canLeave(agents, agent)) {
            return JourneyDirective.CARRY_ON;
        }
        if (reachesAny(agents, agent, boardAccess.refuges(), false)) {
            return JourneyDirective.begin(EvacuationSteps.TO_REFUGE);
        }
        return awaitsHelp ? JourneyDirective.begin(EvacuationSteps.STAY) : JourneyDirective.CARRY_ON;
    }

    private boolean canLeave(Agents agents, int agent) {
        List<Integer> exits = boardAccess.stepOf(agents, agent).getAreasList();
        return reachesAny(agents, agent, exits, false)
                || (reachesAny(agents, agent, exits, true) && ClosureOrders.mayOpen(world, boardAccess.board()));
    }

    private boolean reachesAny(Agents agents, int agent, List<Integer> areas, boolean withAllOpen) {
        for (int area : areas) {
            ShortestPathMap map = withAllOpen
                    ? boardAccess.openRouteTo(area, agents.kind[agent])
                    : boardAccess.routeTo(area, agents.kind[agent]);
            if (map.reaches(agents.triangle[agent], agents.x[agent], agents.y[agent])) {
                return true;
            }
        }
        return false;
    }
}
