package org.throng.engine.activity.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.TravellerGoal;
import org.throng.engine.routing.knowledge.TravellerPerception;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.TravellerStateView.Turn;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.Route;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.objects.ObjectQueueMerge;
import org.throng.proto.Event;
import org.throng.proto.ObjectRequest;
import org.throng.proto.ObjectState;
import org.throng.proto.StepSpec;

/** A traveller's side of an object's line: joining at the back, moving up, and having their turn. */
final class ObjectQueuing {
    private static final float JOIN_METRES = 1.5f;
    /** Somebody who is held up so near the back joins from where they are. */
    private static final float HELD_UP_METRES = 3;

    private static final float HELD_UP = 0.3f;
    private static final float AT_SPOT_METRES = 0.25f;
    /** A gate's time runs from when its user comes this near, so that it need not stop them. */
    private static final float AT_GATE_METRES = 2.5f;

    private static final float THROUGH_METRES = 1;

    /** From so near its end people judge how long a line is. */
    private static final float JUDGING_METRES = 4;

    private static final int DECISIONS_BETWEEN_GLANCES = 20;

    /** Where they are to go now. Set by {@link #aim}. */
    float aimX;

    float aimY;
    /** The place in line that that is; -1 for the object itself. */
    int aimPlace;

    /** How near to that they stand still. */
    float slack;

    private final WalkerCursor person;
    private final TravellerStateView memory;

    ObjectQueuing(WalkerCursor person) {
        this.person = person;
        memory = person.memory;
    }

    /** Takes them on by a stage, if they are due. */
    void proceed(InteractiveObject object) {
        ObjectState state = person.stateOf(object);
        switch (memory.turn()) {
            case COMING -> join(object, state);
            case IN_LINE -> waitInLine(object, state);
            case CALLED -> stepUp(object, state);
            case USING -> use(object, state);
            case PASSED -> {
                if (beyond(object) > person.agents.radius[person.row] + 0.05f) {
                    person.agents.door[person.row] = Agents.NONE;
                    forget();
                }
            }
        }
    }

    /** Leaves the line unserved. Somebody in the middle of a use finishes it first. */
    void leave() {
        InteractiveObject object = person.object();
        if (object != null && (memory.turn() == Turn.IN_LINE || memory.turn() == Turn.CALLED)) {
            person.request(ObjectRequest.Kind.LEAVE, object);
            person.announce(Event.Kind.TURNED_AWAY, object.index);
            forget();
        }
    }

    /** Leaves in the middle of a use too, though not of a gate's. */
    void abandon() {
        InteractiveObject object = person.object();
        if (object != null && !object.isGate() && memory.turn() == Turn.USING) {
            memory.set(Turn.CALLED);
            leave();
        }
    }

    private void forget() {
        memory.set(Turn.COMING);
        memory.setObject(TravellerStateView.NONE);
        person.discardRoute();
    }

    private int side() {
        return memory.side();
    }

    private void join(InteractiveObject object, ObjectState state) {
        int back = InteractiveObject.waiting(state, side());
        float reach = person.agents.impatience[person.row] > HELD_UP ? HELD_UP_METRES : JOIN_METRES;
        float away = person.distanceTo(object.placeX(side(), back), object.placeY(side(), back));
        if (object.spec.getLevel() != person.level()
                || away > reach + overflowMetres(object, back)
                || !person.canWalkStraightTo(object.placeX(side(), back), object.placeY(side(), back))) {
            return;
        }
        if (!serves(object, state)) {
            giveUpOn(object);
            return;
        }
        person.request(ObjectRequest.Kind.JOIN, object)
                .setBackward(side() == 1)
                .setDistance(person.distanceTo(object.placeX(side(), back - 1), object.placeY(side(), back - 1)));
        person.announce(Event.Kind.JOINED, object.index);
        memory.set(Turn.IN_LINE);
        memory.setTurnTick(person.tick());
    }

    /** Those for whom the line has no place gather round its end. */
    private float overflowMetres(InteractiveObject object, int place) {
        return place < object.places(side()) ? 0 : 0.7f + 0.5f * (float) Math.sqrt(place - object.places(side()));
    }

    private boolean serves(InteractiveObject object, ObjectState state) {
        return !state.getThrownOpen()
                && InteractiveObject.takes(state, side())
                && object.service().suits(memory.words)
                && object.service().isReady(memory.words, state);
    }

    private void giveUpOn(InteractiveObject object) {
        if (object.isGate()) {
            TravellerPerception.learnDoor(person, object.spec.getTraversable().getDoor());
        } else {
            TravellerPerception.inspect(person, object, 0);
        }
        leave();
        forget();
    }

    private void waitInLine(InteractiveObject object, ObjectState state) {
        InteractiveObject calling = counterCalling(object);
        if (calling != null) {
            memory.setObject(calling.index);
            person.announce(Event.Kind.CALLED, calling.index);
            memory.set(Turn.CALLED);
            stepUp(calling, person.stateOf(calling));
        } else if (!serves(object, state) || placeInLine(object) < 0) {
            giveUpOn(object);
        } else if (!object.isGate() && person.hasTurn(DECISIONS_BETWEEN_GLANCES)) {
            changeToShorterLine(object, state);
        }
    }

    /** The object, or the one of the counters with its line, at which it is their turn. */
    private @Nullable InteractiveObject counterCalling(InteractiveObject object) {
        for (int k = 0; k < Math.max(1, object.spec.getCounters()); k++) {
            InteractiveObject counter = person.world.facilities().get(object.index + k);
            if (person.stateOf(counter).getUser() == person.id()) {
                return counter;
            }
        }
        return null;
    }

    /** Only the last in a line does, so that a whole line never moves over. */
    private void changeToShorterLine(InteractiveObject object, ObjectState state) {
        int place = placeInLine(object);
        List<InteractiveObject> fixtures = person.world.facilities().fixtures();
        for (int index = object.index - 1; place == state.getWaiting() - 1 && index <= object.index + 1; index += 2) {
            InteractiveObject other = index < 0 || index >= fixtures.size() ? object : fixtures.get(index);
            ObjectState beside = person.stateOf(other);
            int ahead = beside.getWaiting() + (beside.getUser() == 0 ? 0 : 1);
            if (ahead < place + (beside.getUser() == 0 ? 1 : 0)
                    && other.index != object.index
                    && other.spec.getCounters() == 0
                    && other.spec.getRow().equals(object.spec.getRow())
                    && serves(other, beside)
                    && person.canWalkStraightTo(
                            other.placeX(0, beside.getWaiting()), other.placeY(0, beside.getWaiting()))) {
                person.request(ObjectRequest.Kind.SWITCH, object);
                person.request(ObjectRequest.Kind.JOIN, other).setDistance(person.distanceTo(other.spotX, other.spotY));
                person.announce(Event.Kind.SWITCHED, other.index);
                memory.setObject(other.index);
                return;
            }
        }
    }

    /**
     * Whether they give up on the step's object: they have come near and see that the wait would be longer than their
     * patience, they have waited that long, or they have found nowhere to go.
     */
    boolean hasLostPatience(StepSpec step) {
        InteractiveObject object = person.object();
        if (object == null || !object.isUsedFor(step.getOffer()) || memory.purpose() != TravellerGoal.code(person)) {
            return person.route.is(Route.Kind.LOST);
        }
        ObjectState state = person.stateOf(object);
        boolean givesUp = switch (memory.turn()) {
            case COMING ->
                object.waitSeconds(state) > step.getPatienceSeconds()
                        && object.spec.getLevel() == person.level()
                        && person.distanceTo(object.placeX(0, state.getWaiting()), object.placeY(0, state.getWaiting()))
                                < JUDGING_METRES;
            case IN_LINE ->
                person.secondsSince(memory.turnTick()) > step.getPatienceSeconds() && placeInLine(object) > 0;
            default -> false;
        };
        if (givesUp) {
            person.announce(Event.Kind.GAVE_UP, object.index);
        }
        return givesUp;
    }

    int placeInLine(InteractiveObject object) {
        return ObjectQueueMerge.placeOf(
                person.boardAccess.board().getFacilities().getLedgers(object.index), person.id(), side());
    }

    private void stepUp(InteractiveObject object, ObjectState state) {
        float near = object.isGate() ? AT_GATE_METRES : AT_SPOT_METRES + person.agents.impatience[person.row];
        if (!serves(object, state)) {
            giveUpOn(object);
        } else if (person.distanceTo(object.spotX, object.spotY) < near) {
            World world = person.world;
            double seconds = object.service().seconds(memory.words, state, world.chance(), person.id(), person.tick());
            // Less half a decision, by which the end is noticed late on average.
            memory.setTurnTick(
                    person.tick() + world.clock().tickAt(seconds - world.clock().decisionSeconds() / 2));
            person.announce(Event.Kind.BEGAN, object.index);
            memory.set(Turn.USING);
        }
    }

    private void use(InteractiveObject object, ObjectState state) {
        if (person.tick() < memory.turnTick() || (object.isGate() && beyond(object) <= 0)) {
            return;
        }
        person.request(ObjectRequest.Kind.FINISH, object)
                .addAllChanges(object.service().apply(memory.words, state));
        person.announce(Event.Kind.SERVED, object.index);
        if (object.isGate()) {
            memory.set(Turn.PASSED);
        } else {
            memory.setSatisfied(true);
            forget();
        }
    }

    /** How far they are past a gate's line. */
    private float beyond(InteractiveObject gate) {
        return forward(gate, person.x() - gate.spotX, person.y() - gate.spotY);
    }

    private float forward(InteractiveObject gate, float dx, float dy) {
        return (1 - 2 * side()) * (float) (dx * gate.spec.getFacingX() + dy * gate.spec.getFacingY());
    }

    /** Works out where they are to go. Returns whether that is right through the gate, whatever their plan. */
    boolean aim(InteractiveObject object) {
        slack = 0;
        if (memory.turn() == Turn.COMING || memory.turn() == Turn.IN_LINE) {
            int place = memory.turn() == Turn.IN_LINE ? placeInLine(object) : -1;
            // Somebody who has only just joined is not on the board yet.
            aimAt(object, place >= 0 ? place : InteractiveObject.waiting(person.stateOf(object), side()));
            slack = memory.turn() == Turn.COMING ? 0 : AT_SPOT_METRES + overflowMetres(object, place);
            return false;
        }
        aimPlace = -1;
        aimX = object.spotX;
        aimY = object.spotY;
        if (!object.isGate()) {
            slack = memory.turn() == Turn.USING ? Float.POSITIVE_INFINITY : 0;
            return false;
        }
        float wayX = (1 - 2 * side()) * (float) object.spec.getFacingX();
        float wayY = (1 - 2 * side()) * (float) object.spec.getFacingY();
        float aside = Math.abs((person.x() - aimX) * wayY - (person.y() - aimY) * wayX);
        float before = -beyond(object) - (float) object.spec.getDepth() / 2;
        if (aside > object.spec.getWidth() / 2 + Math.max(0, before - 0.3f) && memory.turn() != Turn.PASSED) {
            aimAt(object, 0);
            return false;
        }
        float ahead = before > 0.3f ? -(float) object.spec.getDepth() / 2 : THROUGH_METRES;
        aimX += ahead * wayX;
        aimY += ahead * wayY;
        return true;
    }

    private void aimAt(InteractiveObject object, int place) {
        aimPlace = Math.min(place, object.places(side()) - 1);
        aimX = object.placeX(side(), place);
        aimY = object.placeY(side(), place);
    }

    /** Whether the gate is open to them now. */
    boolean mayPass() {
        return memory.turn() == Turn.PASSED || (memory.turn() == Turn.USING && person.tick() >= memory.turnTick());
    }
}
