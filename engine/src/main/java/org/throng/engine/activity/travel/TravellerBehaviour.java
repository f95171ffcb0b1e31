package org.throng.engine.activity.travel;

import java.util.ArrayList;
import java.util.List;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.routing.choice.GoalOrExplorationRouting;
import org.throng.engine.routing.choice.RouteChoiceFeature;
import org.throng.engine.routing.choice.RouteFollower;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.TravellerStateView.Turn;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.Activity;
import org.throng.proto.MindView;
import org.throng.proto.StepSpec;

/** The travellers of one region, through the phases of a tick. Their routes they choose as everybody does. */
final class TravellerBehaviour implements RegionBehaviour {
    /** People notice signs so often, and those who look for their way more often. */
    private static final int DECISIONS_BETWEEN_READINGS = 10;

    private static final int DECISIONS_BETWEEN_READINGS_ON_A_SEARCH = 3;

    private final World world;
    private final BoardAccess boardAccess;
    private final WalkerCursor person;
    private final TravellerStateView memory;
    private final TravellerPerception perception;
    private final RouteFollower follower;
    private final SignReading signs;
    private final ObjectQueuing queuing;
    private final QueueSteering steering;
    private final AskingTheWay asking;
    private final TrainChoice trains;
    private final TrainBoarding boarding;
    private final TravellerNeeds needs;

    TravellerBehaviour(World world, BoardAccess boardAccess) {
        this.boardAccess = boardAccess;
        this.world = world;
        RouteChoiceFeature routes = world.feature(RouteChoiceFeature.class).orElseThrow();
        person = new WalkerCursor(world, boardAccess);
        memory = person.memory;
        perception = new TravellerPerception(person, routes.sightlines());
        follower = new RouteFollower(routes, person);
        GoalOrExplorationRouting planning = new GoalOrExplorationRouting(routes, person);
        signs = new SignReading(person, planning);
        queuing = new ObjectQueuing(person);
        steering = new QueueSteering(person, queuing);
        asking = new AskingTheWay(person, planning);
        trains = new TrainChoice(person);
        boarding = new TrainBoarding(person, trains);
        needs = new TravellerNeeds(person, trains);
    }

    /** Returns whether the agent is a traveller. */
    private boolean turnTo(Agents agents, int agent) {
        return agents.lists(TravellerStateView.COLUMN)[agent].length > 0
                && person.turnTo(agents, agent).hasMemory();
    }

    private boolean turnToOwn(Agents agents, int agent) {
        return agents.role[agent] == Agents.OWN && turnTo(agents, agent);
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        if (!world.clock().decidesAt(boardAccess.tick())) {
            return;
        }
        int[] helpful = agents.ints(AskingTheWay.HELPFUL);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (helpful[agent] == 0 && asking.hasTurn(agents, agent) && turnToOwn(agents, agent)) {
                asking.seekHelper(index);
            }
        }
    }

    @Override
    public void decide(Agents agents) {
        asking.readBoard();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (turnToOwn(agents, agent)) {
                asking.talk();
                InteractiveObject object = person.object();
                if (object != null && (memory.turn() != Turn.COMING || (person.isUnderWay() && !person.isPaused()))) {
                    queuing.proceed(object);
                }
                if (readsSigns()) {
                    signs.read(TravellerGoal.of(person));
                }
            }
        }
    }

    private boolean readsSigns() {
        return person.isUnderWay()
                && person.hasTurn(
                        person.route.isSearch() ? DECISIONS_BETWEEN_READINGS_ON_A_SEARCH : DECISIONS_BETWEEN_READINGS)
                && person.route.isChosen()
                && person.room() != ConvexRooms.NONE
                && !person.isInLine()
                && !person.isPaused();
    }

    @Override
    public JourneyDirective direct(Agents agents, int agent) {
        if (!turnTo(agents, agent)) {
            return JourneyDirective.CARRY_ON;
        }
        if (memory.turn() == Turn.USING || memory.turn() == Turn.PASSED) {
            return JourneyDirective.HOLD;
        }
        StepSpec step = person.step();
        if (step.hasBoarding() && person.agents.activity[agent] != Activity.SETTLED.number()) {
            JourneyDirective next = boarding.carryOn(step);
            // A need calls nobody away from a train that is there.
            JourneyDirective urgent =
                    next.begins() || agents.role[agent] == Agents.GONE || (next.holds() && person.isUnderWay())
                            ? JourneyDirective.CARRY_ON
                            : needs.direct();
            return urgent.carriesOn() ? next : urgent;
        }
        JourneyDirective urgent = needs.direct();
        if (!urgent.carriesOn()) {
            return urgent;
        }
        if (!person.isUnderWay() || person.isPaused()) {
            return JourneyDirective.CARRY_ON;
        }
        if (step.getKind() == StepSpec.Kind.BOARD && memory.knowsPlatform()) {
            return JourneyDirective.begin(boarding.choose(step));
        }
        if (step.getKind() == StepSpec.Kind.USE && (memory.isSatisfied() || isNeedless(step.getOffer()))) {
            memory.setSatisfied(false);
            return JourneyDirective.begin(step.getNext(0));
        }
        if (step.getKind() == StepSpec.Kind.USE && doesWithout(step)) {
            needs.putOff();
            return JourneyDirective.begin(step.getNext(0));
        }
        return JourneyDirective.CARRY_ON;
    }

    /** Whether the line is too long for them, or their train too near. */
    private boolean doesWithout(StepSpec step) {
        if (step.getPatienceSeconds() > 0 && queuing.hasLostPatience(step)) {
            return true;
        }
        boolean looksAtClock = !person.route.isChosen() || person.hasTurn(DECISIONS_BETWEEN_READINGS);
        return step.getSpareSeconds() > 0
                && looksAtClock
                && memory.turn() != Turn.CALLED
                && trains.secondsToSpare() < step.getSpareSeconds();
    }

    private boolean isNeedless(String offer) {
        for (InteractiveObject object : world.facilities().offering(offer)) {
            if (object.interactionFor(offer).suits(memory.words)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean guide(Agents agents, int agent, NextRouteStretch bearing) {
        if (!turnTo(agents, agent)) {
            return false;
        }
        if (memory.purpose() != TravellerGoal.code(person)
                && memory.turn() != Turn.USING
                && memory.turn() != Turn.PASSED) {
            startAfresh();
        }
        InteractiveObject object = person.object();
        if (object == null || !person.isInLine()) {
            return boarding.guide(bearing);
        }
        steering.bear(object, bearing);
        return true;
    }

    @Override
    public void divert(Agents agents, int agent, NextRouteStretch bearing) {
        if (turnTo(agents, agent)) {
            steering.findObject();
            InteractiveObject object = person.object();
            if (object != null) {
                steering.approach(object, bearing);
            }
        }
    }

    /** Drops what they were about for their last destination. */
    private void startAfresh() {
        queuing.leave();
        memory.setPurpose(TravellerGoal.code(person));
        memory.setSatisfied(false);
        memory.setObject(TravellerStateView.NONE);
        memory.setToldPassage(TravellerStateView.NONE);
        memory.setLastSign(TravellerStateView.NONE);
    }

    @Override
    public void adjust(Agents agents) {
        int[] helpful = agents.ints(AskingTheWay.HELPFUL);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (turnToOwn(agents, agent)) {
                if (EvacuationSteps.includes(agents.step[agent])) {
                    heedAlarm();
                }
                if (!person.isUnderWay() && memory.purpose() != TravellerStateView.NONE) {
                    startAfresh();
                    memory.setPurpose(TravellerStateView.NONE);
                }
                steering.settle();
                boarding.settle();
                helpful[agent] = asking.isHelpful() ? 1 : 0;
            }
        }
    }

    /** Gates that are thrown open are announced to everybody. */
    private void heedAlarm() {
        queuing.abandon();
        if (!person.isUnderWay()) {
            memory.setPausesUntil(0);
        }
        if (person.hasTurn(DECISIONS_BETWEEN_READINGS) || !person.route.isChosen()) {
            for (InteractiveObject gate : world.facilities().gates()) {
                if (person.stateOf(gate).getThrownOpen()
                        && TravellerPerception.learnDoor(
                                person, gate.spec.getTraversable().getDoor())
                        && !person.isInLine()) {
                    person.discardRoute();
                }
            }
        }
    }

    @Override
    public boolean isInPassage(Agents agents, int agent) {
        InteractiveObject object = turnTo(agents, agent) ? person.object() : null;
        return object != null && object.isGate() && (memory.turn() == Turn.USING || memory.turn() == Turn.PASSED);
    }

    @Override
    public List<MindView> minds(Agents agents) {
        int frame = boardAccess.tick() / world.clock().ticksPerFrame();
        List<MindView> views = new ArrayList<>();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (agents.isPresent(agent)
                    && (frame + agents.id[agent])
                                    % person.world.spec().getFacilities().getFramesPerMind()
                            == 0
                    && turnTo(agents, agent)) {
                views.add(TravellerKnowledgeSnapshots.of(person, perception, follower));
            }
        }
        return views;
    }
}
