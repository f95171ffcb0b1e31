package org.throng.engine.activity.evacuation;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.throng.engine.activity.journeys.AlarmResponse;
import org.throng.engine.activity.journeys.DoorAndAreaAdmission;
import org.throng.engine.activity.journeys.SeatedState;
import org.throng.engine.board.EvacuationOrders;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.walking.slowing.SpeedReductionFeature;
import org.throng.engine.world.AgentKind;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.proto.Activity;
import org.throng.proto.Assignment;
import org.throng.proto.Event;
import org.throng.proto.HelpCall;
import org.throng.proto.Seat;

/** {@link AssistedEvacuation} in one region: the assistants, and those who wait for them. */
@SuppressWarnings("EnumOrdinal") // The order of the constants is what is stored.
final class AssistantBehaviour implements RegionBehaviour {
    /** What an assistant is about. */
    enum Duty {
        NOT_YET,
        STANDING_BY,
        /** On the way to somebody, or getting them ready. */
        FETCHING,
        MOVING_SOMEBODY,
        DISMISSED
    }

    private static final Duty[] DUTIES = Duty.values();

    /** An errand that has ended further from its person has failed. */
    private static final float REACH_METRES = 2.5f;

    private final World world;
    private final BoardAccess boardAccess;
    private final BitSet assisted;

    AssistantBehaviour(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        assisted = AlarmResponse.assistedPopulations(world);
    }

    private static Duty dutyOf(Agents agents, int agent) {
        return DUTIES[agents.ints(AssistedEvacuation.DUTY)[agent]];
    }

    private static void set(Agents agents, int agent, Duty duty) {
        agents.ints(AssistedEvacuation.DUTY)[agent] = duty.ordinal();
    }

    private @Nullable Assignment assignmentOf(int id) {
        for (Assignment assignment : boardAccess.board().getAssistance().getAssignmentsList()) {
            if (assignment.getAssistant() == id || assignment.getPerson().getAgent() == id) {
                return assignment;
            }
        }
        return null;
    }

    /** Those who wait call, and leave their rows to their assistants once these are prepared. */
    @Override
    public void decide(Agents agents) {
        if (boardAccess.board().getEvacuationsCount() == 0) {
            return;
        }
        boolean alarmMayCome = world.comingOrders(boardAccess.board())
                .anyMatch(order -> order.getKind().equals(EvacuationOrders.KIND));
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent)
                    && assisted.get(world.kind(agents.kind[agent]).populationIndex())) {
                call(agents, agent, alarmMayCome);
            }
        }
    }

    private void call(Agents agents, int agent, boolean alarmMayCome) {
        AgentKind kind = world.kind(agents.kind[agent]);
        int step = agents.step[agent];
        Assignment assignment = assignmentOf(agents.id[agent]);
        boolean mayNeedHelp = kind.body().isStepFree() || kind.population().getNeedsHelp();
        if (assignment != null && assignment.getPrepared()) {
            agents.role[agent] = Agents.GONE;
            DoorAndAreaAdmission.giveBackPlaces(world, boardAccess, agents, agent);
        } else if (EvacuationSteps.shelters(step)
                || (mayNeedHelp && (alarmMayCome || EvacuationSteps.includes(step) || isAboutToHear(agents, agent)))) {
            boardAccess
                    .report()
                    .getAssistanceBuilder()
                    .addCalls(describe(agents, agent).setReady(step == EvacuationSteps.STAY));
        }
    }

    private boolean isAboutToHear(Agents agents, int agent) {
        int population = world.kind(agents.kind[agent]).populationIndex();
        boolean isOnLink = world.links().ofLevel(agents.level[agent]) != null;
        return boardAccess.board().getEvacuationsList().stream()
                .anyMatch(evacuation -> isOnLink
                        ? EvacuationOrders.concerns(evacuation, population)
                        : EvacuationOrders.reaches(
                                world, evacuation, population, agents.level[agent], agents.x[agent], agents.y[agent]));
    }

    private HelpCall.Builder describe(Agents agents, int agent) {
        Seat seat = SeatedState.seatOf(world, agents, agent);
        return HelpCall.newBuilder()
                .setAgent(agents.id[agent])
                .setPopulation(world.kind(agents.kind[agent]).populationIndex())
                .setLevel(agents.level[agent])
                .setX(seat == null ? agents.x[agent] : seat.getX())
                .setY(seat == null ? agents.y[agent] : seat.getY())
                .setExposure(exposureOf(agents, agent));
    }

    private static float exposureOf(Agents agents, int agent) {
        return agents.has(SpeedReductionFeature.EXPOSURE) ? agents.floats(SpeedReductionFeature.EXPOSURE)[agent] : 0;
    }

    @Override
    public JourneyDirective direct(Agents agents, int agent) {
        if (!world.kind(agents.kind[agent]).population().hasAssistance()) {
            return JourneyDirective.CARRY_ON;
        }
        Assignment assignment = assignmentOf(agents.id[agent]);
        if (assignment != null && dutyOf(agents, agent) != Duty.MOVING_SOMEBODY) {
            return fetch(agents, agent, assignment);
        }
        boolean isOnFloor = world.links().ofLevel(agents.level[agent]) == null;
        return switch (dutyOf(agents, agent)) {
            case NOT_YET ->
                agents.step[agent] >= EvacuationSteps.FIRST_EXIT
                                && agents.activity[agent] != Activity.WAITING.number()
                                && isOnFloor
                        ? standBy(agents, agent)
                        : JourneyDirective.CARRY_ON;
            case STANDING_BY, FETCHING -> isOnFloor ? standBy(agents, agent) : JourneyDirective.CARRY_ON;
            case MOVING_SOMEBODY, DISMISSED -> JourneyDirective.CARRY_ON;
        };
    }

    private JourneyDirective standBy(Agents agents, int agent) {
        if (boardAccess.board().getAssistance().getDismissedList().contains(agents.id[agent])) {
            set(agents, agent, Duty.DISMISSED);
            return JourneyDirective.begin(agents.step[agent]);
        }
        if (dutyOf(agents, agent) != Duty.STANDING_BY || agents.activity[agent] != Activity.WAITING.number()) {
            set(agents, agent, Duty.STANDING_BY);
            StuckDetection.restart(agents, agent, Agents.NONE, boardAccess);
            agents.standHere(agent);
            agents.mouth[agent] = Agents.NONE;
            agents.activity[agent] = Activity.WAITING.number();
        }
        boardAccess.report().getAssistanceBuilder().addOffers(describe(agents, agent));
        return JourneyDirective.HOLD;
    }

    /** The errand to the person is over. */
    private JourneyDirective fetch(Agents agents, int agent, Assignment assignment) {
        HelpCall person = assignment.getPerson();
        if (assignment.getPrepared()) {
            set(agents, agent, Duty.MOVING_SOMEBODY);
            agents.ints(AssistedEvacuation.PASSENGER)[agent] = person.getAgent();
            agents.floats(AssistedEvacuation.FURTHER_EXPOSURE)[agent] =
                    person.getExposure() - exposureOf(agents, agent);
            become(
                    agents,
                    agent,
                    world.lastKindOf(world.kind(agents.kind[agent]).populationIndex()));
            boardAccess.announce(Event.Kind.ASSISTED, agents, agent, Agents.NONE, person.getAgent());
            return JourneyDirective.begin(agents.step[agent]);
        }
        set(agents, agent, Duty.FETCHING);
        if (agents.level[agent] != person.getLevel()
                || PlaneGeometry.length(person.getX() - agents.x[agent], person.getY() - agents.y[agent])
                        > REACH_METRES) {
            boardAccess.report().getAssistanceBuilder().addFailed(agents.id[agent]);
            agents.activity[agent] = Activity.WALKING.number();
        } else if (boardAccess.tick() >= agents.waitsUntil[agent]) {
            boardAccess.report().getAssistanceBuilder().addPrepared(agents.id[agent]);
        }
        return JourneyDirective.HOLD;
    }

    @Override
    public boolean keepsAtExit(Agents agents, int agent) {
        int passenger = agents.ints(AssistedEvacuation.PASSENGER)[agent];
        if (passenger == 0) {
            return false;
        }
        boardAccess
                .report()
                .addEvents(boardAccess
                        .event(Event.Kind.ARRIVED, agents, agent, agents.goal[agent])
                        .setAgent(passenger));
        agents.ints(AssistedEvacuation.PASSENGER)[agent] = 0;
        become(agents, agent, world.kindOf(world.kind(agents.kind[agent]).populationIndex(), agents.id[agent]));
        set(agents, agent, Duty.FETCHING);
        return true;
    }

    private void become(Agents agents, int agent, int kind) {
        agents.kind[agent] = kind;
        agents.radius[agent] = world.kind(kind).radius();
        agents.freeSpeed[agent] = (float) world.chance()
                .draw(world.kind(kind).person().getSpeed(), agents.id[agent], 0, RandomDrawPurpose.FREE_SPEED);
    }
}
