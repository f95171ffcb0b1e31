package org.throng.engine.activity.journeys;

import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.routing.route.LeaderFollowing;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.TickClock;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.StepSpec;

/** The decide phase of a tick: takes each own agent through the steps of its journey. */
public final class JourneyProgression {

    /** Somebody this impatient has been pressing on in vain for more than a second. */
    private static final float BLOCKED = 0.5f;

    private static final double SETTLING_SECONDS = 5;

    private final World world;
    private final BoardAccess boardAccess;
    private final NextRouteStretch bearing = new NextRouteStretch();
    private final DoorAndAreaAdmission admission;
    private final AlarmResponse alarms;
    private final boolean hasVisits;
    private final StandingSpots standing;
    private final Roaming roaming;
    private final SendOrderFollower errands;
    private final List<RegionBehaviour> leaders;

    public JourneyProgression(World world, BoardAccess boardAccess, List<RegionBehaviour> leaders, Roaming roaming) {
        this.world = world;
        this.leaders = leaders;
        errands = new SendOrderFollower(world, boardAccess);
        this.boardAccess = boardAccess;
        admission = new DoorAndAreaAdmission(world, boardAccess);
        alarms = new AlarmResponse(world, boardAccess, leaders);
        hasVisits = world.spec().getPopulationsList().stream()
                .flatMap(population -> population.getJourneyList().stream())
                .anyMatch(step -> step.getKind() == StepSpec.Kind.VISIT);
        standing = new StandingSpots(world, boardAccess);
        this.roaming = roaming;
    }

    /** On decision ticks, on the frozen table. */
    public void perceive(Agents agents, CellIndex index) {
        if (hasVisits
                || (boardAccess.board().getEvacuationsCount() > 0
                        && !boardAccess.refuges().isEmpty())) {
            standing.perceive(agents, index);
        }
    }

    public void decide(Agents agents) {
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent)) {
                decide(agents, agent);
            }
        }
    }

    private void decide(Agents agents, int agent) {
        if (!errands.decide(agents, agent)) {
            JourneyDirective alarmed = alarms.direct(agents, agent);
            if (alarmed.begins()) {
                begin(agents, agent, alarmed.step());
            }
            if (!follow(agents, agent).holds() && goOn(agents, agent) && agents.role[agent] == Agents.OWN) {
                follow(agents, agent);
            }
        }
        admission.update(agents, agent);
    }

    /** Begins the steps that a behaviour leads the agent to, and returns its last answer. */
    private JourneyDirective follow(Agents agents, int agent) {
        for (int k = 0; k < leaders.size(); k++) {
            JourneyDirective directive = leaders.get(k).direct(agents, agent);
            while (directive.begins()) {
                begin(agents, agent, directive.step());
                directive = leaders.get(k).direct(agents, agent);
            }
            if (directive.holds()) {
                return directive;
            }
        }
        return JourneyDirective.CARRY_ON;
    }

    /** Returns whether the agent has come to another step. */
    private boolean goOn(Agents agents, int agent) {
        if (agents.activity[agent] == Activity.WAITING.number()) {
            boolean isOver = boardAccess.tick() >= agents.waitsUntil[agent];
            if (isOver) {
                begin(agents, agent, agents.step[agent]);
            } else if (standing.isBehindOthers(agent)) {
                agents.standHere(agent);
            }
            return isOver;
        }
        if (agents.goal[agent] == Agents.NONE
                || agents.activity[agent] == Activity.SETTLED.number()
                || world.links().ofLevel(agents.level[agent]) != null) {
            return false;
        }
        StepSpec step = boardAccess.stepOf(agents, agent);
        boolean roams = step.getKind() == StepSpec.Kind.ROAM;
        if (roams ? roaming.goOn(agents, agent, step) : hasArrived(agents, agent, step)) {
            finish(agents, agent, step);
            return true;
        }
        return false;
    }

    private boolean hasArrived(Agents agents, int agent, StepSpec step) {
        float remaining = agents.remaining[agent];
        if (standing.isBehindOthers(agent)
                || (step.getKind() == StepSpec.Kind.VISIT
                        && step.getNext(0) == Agents.NONE
                        && settlesNearby(agents, agent))) {
            return true;
        }
        if (remaining > 1 || !admission.mayEnter(agents, agent)) {
            return false;
        }
        ScenarioArea goal = world.area(agents.goal[agent]);
        float progress = agents.velocityX[agent] * agents.wishX[agent] + agents.velocityY[agent] * agents.wishY[agent];
        boolean inside = goal.level() == agents.level[agent] && goal.contains(agents.x[agent], agents.y[agent]);
        boolean steppedOver = remaining < 0.7f * progress * world.clock().decisionSeconds();
        // A centre cannot enter an area that hugs a wall, so touching it and getting no further must do.
        boolean touches = remaining < 1.5f * agents.radius[agent] + 0.05f && agents.impatience[agent] > BLOCKED;
        return inside || steppedOver || touches;
    }

    /** Those who stay at their last goal may fill it. Whoever is then held up at the edge of their crowd stays too. */
    private boolean settlesNearby(Agents agents, int agent) {
        double crowdRadius = 3 * agents.radius[agent] * Math.sqrt(world.headCount());
        return agents.remaining[agent] < crowdRadius
                && agents.activity[agent] == Activity.WALKING.number()
                && agents.crowding[agent] > 0.5f
                && world.clock().secondsAt(boardAccess.tick() - agents.progressTick[agent]) > SETTLING_SECONDS;
    }

    private void finish(Agents agents, int agent, StepSpec step) {
        StuckDetection.note(agents, agent, boardAccess);
        if (step.getKind() != StepSpec.Kind.EXIT) {
            begin(agents, agent, step.getNext(0));
        } else if (world.area(agents.goal[agent]).isRefuge()) {
            begin(agents, agent, EvacuationSteps.INTO_REFUGE);
        } else if (leaders.stream().noneMatch(leader -> leader.keepsAtExit(agents, agent))) {
            boardAccess.announce(Event.Kind.ARRIVED, agents, agent, agents.goal[agent]);
            agents.role[agent] = Agents.GONE;
        }
    }

    private void begin(Agents agents, int agent, int index) {
        agents.step[agent] = index;
        agents.standHere(agent);
        Route.discard(agents, agent);
        LeaderFollowing.release(agents, agent);
        if (index == Agents.NONE || index == EvacuationSteps.STAY) {
            agents.activity[agent] = Activity.SETTLED.number();
            return;
        }
        StepSpec step = boardAccess.stepOf(agents, agent);
        switch (step.getKind()) {
            case BRANCH ->
                begin(
                        agents,
                        agent,
                        step.getNext(world.chance()
                                .pick(
                                        step.getSharesList(),
                                        world.decider(agents.id[agent]),
                                        index,
                                        RandomDrawPurpose.BRANCH)));
            case WAIT -> beginWaiting(agents, agent, index, step);
            case USE, BOARD -> {
                StuckDetection.restart(agents, agent, Agents.NONE, boardAccess);
                agents.activity[agent] = Activity.WALKING.number();
            }
            case ROAM -> {
                agents.activity[agent] = Activity.WALKING.number();
                roaming.begin(agents, agent, step);
            }
            default -> {
                agents.activity[agent] = Activity.WALKING.number();
                StuckDetection.restart(agents, agent, nearest(agents, agent, step), boardAccess);
                stayIfThere(agents, agent, step);
            }
        }
    }

    /** Somebody who is in the area already, and is to wait there, stays where they are. */
    private void stayIfThere(Agents agents, int agent, StepSpec step) {
        ScenarioArea area = world.area(agents.goal[agent]);
        if (boardAccess.goesToStand(agents, agent)
                && step.getNext(0) != Agents.NONE
                && area.level() == agents.level[agent]
                && area.contains(agents.x[agent], agents.y[agent])) {
            begin(agents, agent, step.getNext(0));
            agents.standHere(agent);
        }
    }

    /** The step's area until the choice of a route says otherwise, and the one to wait for if all are cut off. */
    private int nearest(Agents agents, int agent, StepSpec step) {
        int nearest = step.getAreas(0);
        float least = Float.POSITIVE_INFINITY;
        for (int option = 0; option < step.getAreasCount() && step.getAreasCount() > 1; option++) {
            if (boardAccess
                            .openRouteTo(step.getAreas(option), agents.kind[agent])
                            .find(agents.triangle[agent], agents.x[agent], agents.y[agent], bearing)
                    && bearing.distance < least) {
                least = bearing.distance;
                nearest = step.getAreas(option);
            }
        }
        return nearest;
    }

    private void beginWaiting(Agents agents, int agent, int index, StepSpec step) {
        double seconds = world.chance()
                .draw(step.getWaitSeconds(), world.decider(agents.id[agent]), index, RandomDrawPurpose.WAIT_TIME);
        TickClock clock = world.clock();
        agents.activity[agent] = Activity.WAITING.number();
        agents.waitsUntil[agent] =
                clock.tickAt(Math.max(clock.secondsAt(boardAccess.tick()) + seconds, step.getUntilSeconds()));
        agents.step[agent] = step.getNext(0);
        if (agents.goal[agent] != Agents.NONE && !standing.isBehindOthers(agent)) {
            standing.pickSpot(agents, agent, index);
        }
    }
}
