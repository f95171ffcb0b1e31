package org.throng.engine.activity.travel;

import org.throng.engine.crowd.AgentColumn;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.world.JourneyDirective;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.orders.EvacuationSteps;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.StepSpec;
import org.throng.proto.Travelling;

/**
 * A traveller's needs. One that has grown for its time interrupts their journey or their wait, and that goes
 * on once the need is met or given up.
 */
final class TravellerNeeds {
    /** What they were about, in the positions that follow, and then the tick at which each of their needs is next felt. */
    static final AgentColumn COLUMN = AgentColumn.ofLists("needs");

    /** One more than the position of the need that they are meeting; 0 for none. */
    private static final int MEETING = 0;

    /** 1 on the way back to where they were waiting. */
    private static final int RETURNING = 1;

    private static final int STEP = 2;

    /** The area in which they were waiting, or NONE, and the tick at which that, or their roaming, ends. */
    private static final int AREA = 3;

    private static final int UNTIL = 4;
    private static final int FIRST_DUE = 5;

    /** Somebody who has given up, or has no time, thinks of the need again after so long. */
    private static final double PUT_OFF_SECONDS = 300;

    private static final int DECISIONS_BETWEEN_CHECKS = 10;

    private static final int[] NO_NEEDS = {};

    private final WalkerCursor person;
    private final World world;
    private final TrainChoice trains;

    TravellerNeeds(WalkerCursor person, TrainChoice trains) {
        this.person = person;
        this.trains = trains;
        world = person.world;
    }

    /** For a newcomer, each of whose needs has grown for some part of its time. Companions feel theirs together. */
    private static int[] start(World world, Travelling travelling, int id, int tick) {
        int[] needs = new int[FIRST_DUE + travelling.getUrgesCount()];
        for (int urge = 0; urge < travelling.getUrgesCount(); urge++) {
            int need = travelling.getUrges(urge).getNeed();
            double left = world.chance().uniform(world.decider(id), -1 - need, RandomDrawPurpose.NEED);
            needs[FIRST_DUE + urge] = tick + world.clock().tickAt(left * interval(world, id, need));
        }
        return needs;
    }

    private static double interval(World world, int id, int need) {
        return world.chance()
                .draw(
                        world.spec().getFacilities().getNeeds(need).getIntervalSeconds(),
                        world.decider(id),
                        need,
                        RandomDrawPurpose.NEED);
    }

    private Travelling travelling() {
        return person.kind().population().getTravelling();
    }

    /** Somebody's own; empty if they have none, or an alarm has ended them. */
    private int[] state() {
        Agents agents = person.agents;
        if (travelling().getUrgesCount() == 0 || EvacuationSteps.includes(agents.step[person.row])) {
            return NO_NEEDS;
        }
        if (agents.lists(COLUMN)[person.row].length == 0) {
            agents.lists(COLUMN)[person.row] = start(world, travelling(), person.id(), person.tick());
        }
        return agents.lists(COLUMN)[person.row];
    }

    /** The step to begin now, or to carry on. */
    JourneyDirective direct() {
        int[] state = state();
        int activity = person.agents.activity[person.row];
        if (state.length == 0) {
            return JourneyDirective.CARRY_ON;
        } else if (state[MEETING] > 0) {
            return activity == Activity.SETTLED.number() ? resume(state) : JourneyDirective.CARRY_ON;
        } else if (state[RETURNING] == 1) {
            return comeBack(state);
        }
        boolean isFree = activity != Activity.SETTLED.number()
                && person.room() != ConvexRooms.NONE
                && !person.isInLine()
                && !person.isPaused();
        return isFree && (person.boardAccess.decision() + world.decider(person.id())) % DECISIONS_BETWEEN_CHECKS == 0
                ? setOff(state)
                : JourneyDirective.CARRY_ON;
    }

    private JourneyDirective setOff(int[] state) {
        for (int urge = 0; urge < travelling().getUrgesCount(); urge++) {
            if (person.tick() < state[FIRST_DUE + urge]) {
                continue;
            }
            int step = travelling().getUrges(urge).getStep();
            if (trains.secondsToSpare()
                    < person.kind().population().getJourney(step).getSpareSeconds()) {
                state[FIRST_DUE + urge] = person.tick() + world.clock().tickAt(PUT_OFF_SECONDS);
                continue;
            }
            remember(state);
            state[MEETING] = urge + 1;
            state[FIRST_DUE + urge] = 0;
            person.announce(Event.Kind.NEEDED, travelling().getUrges(urge).getNeed());
            return JourneyDirective.begin(step);
        }
        return JourneyDirective.CARRY_ON;
    }

    private void remember(int[] state) {
        Agents agents = person.agents;
        StepSpec step = person.step();
        boolean waits = agents.activity[person.row] == Activity.WAITING.number() && !step.hasBoarding();
        state[STEP] = step.hasBoarding() ? step.getBoarding() : agents.step[person.row];
        state[AREA] = !waits
                ? Agents.NONE
                : person.goal() == Agents.NONE ? person.kind().population().getFromArea() : person.goal();
        state[UNTIL] = waits
                ? agents.waitsUntil[person.row]
                : step.getKind() == StepSpec.Kind.ROAM ? agents.roamsUntil[person.row] : 0;
    }

    /** Notes that they do without, for now, what they had set off for. */
    void putOff() {
        int[] state = state();
        if (state.length > 0 && state[MEETING] > 0) {
            state[FIRST_DUE + state[MEETING] - 1] =
                    person.tick() + world.clock().tickAt(PUT_OFF_SECONDS);
        }
    }

    private JourneyDirective resume(int[] state) {
        int due = FIRST_DUE + state[MEETING] - 1;
        if (state[due] == 0) {
            state[due] = person.tick()
                    + world.clock()
                            .tickAt(interval(
                                    world,
                                    person.id(),
                                    travelling().getUrges(state[MEETING] - 1).getNeed()));
        }
        state[MEETING] = 0;
        int way = travelling().getReturnSteps().getKeysList().indexOf(state[AREA]);
        boolean waitsOn = way >= 0 && state[UNTIL] > person.tick();
        state[RETURNING] = waitsOn || (state[AREA] == Agents.NONE && state[UNTIL] > 0) ? 1 : 0;
        return JourneyDirective.begin(waitsOn ? travelling().getReturnSteps().getValues(way) : state[STEP]);
    }

    /** Their wait, or their roaming, ends when it would have. */
    private JourneyDirective comeBack(int[] state) {
        Agents agents = person.agents;
        if (state[AREA] == Agents.NONE) {
            agents.roamsUntil[person.row] = state[UNTIL];
        } else if (agents.activity[person.row] == Activity.WAITING.number()) {
            agents.step[person.row] = state[STEP];
            agents.waitsUntil[person.row] = state[UNTIL];
        } else if (person.tick() < state[UNTIL]) {
            return JourneyDirective.CARRY_ON;
        } else {
            state[RETURNING] = 0;
            return JourneyDirective.begin(state[STEP]);
        }
        state[RETURNING] = 0;
        return JourneyDirective.CARRY_ON;
    }
}
