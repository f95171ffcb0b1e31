package org.throng.engine.activity.travel;

import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.knowledge.TravellerStateView;
import org.throng.engine.routing.knowledge.TravellerStateView.Turn;
import org.throng.engine.routing.knowledge.WalkerCursor;
import org.throng.engine.routing.route.Route;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.objects.InteractiveObject;
import org.throng.engine.world.objects.InteractiveObjects;
import org.throng.engine.world.passages.ConvexRooms;
import org.throng.proto.Activity;

/** Leads somebody to the back of an object's line and along it, and makes them stand when they must. */
final class QueueSteering {
    /** From so far off a line people make straight for it. */
    private static final float STRAIGHT_METRES = 15;

    /** What is left counts as this much at least, so that a line is not taken for the goal. */
    private static final float BEYOND_LINE_METRES = 2;

    /** Somebody who stands in line steps up only when their place is this much further off than their slack. */
    private static final float DAWDLE_METRES = 0.15f;

    private final WalkerCursor person;
    private final TravellerStateView memory;
    private final ObjectQueuing queuing;

    QueueSteering(WalkerCursor person, ObjectQueuing queuing) {
        this.person = person;
        this.queuing = queuing;
        memory = person.memory;
    }

    /** For somebody who is not in line: notes the first gate on their route, or else the object that they will use. */
    void findObject() {
        Route route = person.route;
        memory.setObject(TravellerStateView.NONE);
        if (!route.exists()) {
            return;
        }
        InteractiveObjects objects = person.world.facilities();
        for (int at = route.cursor(); objects.hasGates() && at < route.end(); at++) {
            int doorWay = person.world.passages().get(route.words[at]).doorWay();
            InteractiveObject gate = objects.gateAt(doorWay);
            if (gate != null && !person.stateOf(gate).getThrownOpen()) {
                memory.setObject(gate.index);
                memory.setSide(doorWay % 2);
                return;
            }
        }
        int last = route.get(Route.Field.OBJECT);
        if (last != Route.NONE && objects.get(last).isUsedFor(person.step().getOffer())) {
            memory.setObject(last);
            memory.setSide(0);
        }
    }

    /** Turns the bearing of a route to the back of the line, once they are near and see the way there. */
    void approach(InteractiveObject object, NextRouteStretch bearing) {
        queuing.aim(object);
        float away =
                Math.min(person.distanceTo(queuing.aimX, queuing.aimY), person.distanceTo(object.spotX, object.spotY));
        float length = PlaneGeometry.length(queuing.aimX - object.spotX, queuing.aimY - object.spotY);
        float distance = Math.max(BEYOND_LINE_METRES, bearing.distance);
        if (object.spec.getLevel() == person.level() && away < STRAIGHT_METRES + length) {
            bearAlong(object, away < STRAIGHT_METRES, bearing);
        }
        bearing.distance = distance;
    }

    /** For somebody in line, or whose turn it is. */
    void bear(InteractiveObject object, NextRouteStretch bearing) {
        if (queuing.aim(object) || !bearAlong(object, true, bearing)) {
            bearing.straightTo(queuing.aimX - person.x(), queuing.aimY - person.y());
        }
        bearing.distance = Math.max(BEYOND_LINE_METRES, person.agents.remaining[person.row]);
    }

    /** To their aim or, where the line bends out of sight, to the nearest place in it that they see. */
    private boolean bearAlong(InteractiveObject object, boolean triesOthers, NextRouteStretch bearing) {
        if (bearTo(queuing.aimX, queuing.aimY, bearing)) {
            return true;
        }
        int side = memory.side();
        int places = Math.min(object.places(side), InteractiveObject.waiting(person.stateOf(object), side) + 1);
        for (int apart = 1; triesOthers && apart <= places; apart++) {
            for (int place = queuing.aimPlace - apart; place <= queuing.aimPlace + apart; place += 2 * apart) {
                if (place >= 0
                        && place < places
                        && bearTo(object.placeX(side, place), object.placeY(side, place), bearing)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean bearTo(float x, float y, NextRouteStretch bearing) {
        boolean isClear = person.canWalkStraightTo(x, y);
        if (isClear) {
            bearing.straightTo(x - person.x(), y - person.y());
        }
        return isClear;
    }

    /** After they have a wish: makes them stand, shuffle or pass as their turn or their pause has it. */
    void settle() {
        InteractiveObject object = person.object();
        if (object != null && person.isInLine()) {
            settleInLine(object);
        } else if (person.isPaused() && person.room() != ConvexRooms.NONE) {
            standFacing(memory.faceX(), memory.faceY());
            if (person.isUnderWay()) {
                excuse(Activity.USING.number());
            }
        } else if (person.route.is(Route.Kind.LOST)
                && person.room() != ConvexRooms.NONE
                && person.world.facilities().hasGates()) {
            // The shared map would lead them against gates that will not let them through.
            person.agents.stand(person.row);
        }
    }

    private void settleInLine(InteractiveObject object) {
        Agents agents = person.agents;
        int row = person.row;
        queuing.aim(object);
        float away = person.distanceTo(queuing.aimX, queuing.aimY);
        boolean isStill = PlaneGeometry.length(agents.velocityX[row], agents.velocityY[row]) < 0.05f;
        if (away < queuing.slack + (isStill && queuing.slack > 0 ? DAWDLE_METRES : 0)) {
            int ahead = memory.turn() == Turn.IN_LINE ? queuing.placeInLine(object) - 1 : -1;
            int side = memory.side();
            standFacing(
                    ahead < 0 ? (float) object.spec.getX() : object.placeX(side, ahead),
                    ahead < 0 ? (float) object.spec.getY() : object.placeY(side, ahead));
        } else if (memory.turn() == Turn.IN_LINE) {
            agents.pace[row] = Math.min(agents.pace[row], 0.4f + away);
        }
        if (object.isGate() && queuing.mayPass()) {
            agents.door[row] = object.spec.getTraversable().getDoor();
        }
        excuse(
                memory.turn() == Turn.IN_LINE || memory.turn() == Turn.CALLED
                        ? Activity.QUEUING.number()
                        : Activity.USING.number());
    }

    /** They have a good reason not to get on. */
    private void excuse(int activity) {
        StuckDetection.note(person.agents, person.row, person.boardAccess);
        person.agents.activity[person.row] = activity;
    }

    private void standFacing(float x, float y) {
        Agents agents = person.agents;
        int row = person.row;
        agents.stand(row);
        float distance = person.distanceTo(x, y) + 1e-3f;
        float headingX = agents.headingX[row] + 0.4f * (x - person.x()) / distance;
        float headingY = agents.headingY[row] + 0.4f * (y - person.y()) / distance;
        agents.headingX[row] = headingX / PlaneGeometry.length(headingX, headingY);
        agents.headingY[row] = headingY / PlaneGeometry.length(headingX, headingY);
    }
}
