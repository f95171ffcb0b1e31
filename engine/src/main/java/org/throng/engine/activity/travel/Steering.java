package org.throng.engine.activity.travel;

import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.objects.Facility;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.activity.Progress;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.activity.travel.Mind.Field;
import org.throng.engine.activity.travel.Mind.Mode;
import org.throng.engine.activity.travel.Mind.Turn;

/** Turns a traveller's plan, or their place in a line, into a bearing, and then into standing or a pace. */
final class Steering {
    /** Added to what is left until the last stretch, so that the end of a plan is not taken for the goal. */
    private static final float BEYOND_PLAN_METRES = 2;
    /** What is left changes by more in one decision only because the estimate has. */
    private static final float JUMP_METRES = 0.3f;

    private static final float STRAIGHT_METRES = 15;
    /** Somebody who stands in line steps up only when their place is this much further off than their slack. */
    private static final float DAWDLE_METRES = 0.15f;

    private final Traveller traveller;
    private final Mind mind;
    private final Planning planning;
    private final Corridor corridor;
    private final Queuing queuing;

    Steering(Traveller traveller, Planning planning, Corridor corridor, Queuing queuing) {
        this.traveller = traveller;
        this.planning = planning;
        this.corridor = corridor;
        this.queuing = queuing;
        mind = traveller.mind;
    }

    /** Returns false to leave them to the route that all share. */
    boolean bear(Bearing bearing) {
        Facility object = traveller.object();
        if (object != null) {
            bearToLine(object, bearing);
        } else if (mind.mode() == Mode.LOST || mind.mode() == Mode.UNPLANNED) {
            if (mind.mode() == Mode.LOST && goal() != Agents.NONE && !traveller.place.hasGates()) {
                return false;
            }
            bearing.straightTo(0, 0);
        } else if (goal() != Agents.NONE && isOnLastStretch(bearing)) {
            return false;
        } else {
            corridor.bear(bearing);
        }
        bearing.distance += BEYOND_PLAN_METRES;
        float jump = bearing.distance - traveller.agents.remaining[traveller.row];
        traveller.agents.milestone[traveller.row] += jump > JUMP_METRES ? jump : 0;
        return true;
    }

    private int goal() {
        return traveller.agents.goal[traveller.row];
    }

    /** From the plan's end they go by the shared route, for as long as that is straight. */
    private boolean isOnLastStretch(Bearing bearing) {
        boolean wasOnIt = mind.mode() == Mode.LAST_STRETCH;
        if (!wasOnIt && !(mind.mode() == Mode.ROUTE && corridor.isAtTheEnd())) {
            return false;
        }
        boolean isStraight = traveller
                        .bulletin
                        .routeTo(goal(), traveller.agents.kind[traveller.row])
                        .find(traveller.triangle(), traveller.x(), traveller.y(), bearing)
                && bearing.side == 0
                && bearing.entry < 0
                && (!traveller.place.hasGates()
                        || traveller.canWalkStraightTo(
                                traveller.x() + 0.99f * bearing.toX, traveller.y() + 0.99f * bearing.toY));
        if (isStraight) {
            mind.set(Mode.LAST_STRETCH);
        } else if (wasOnIt) {
            planning.plan();
        }
        return isStraight;
    }

    private void bearToLine(Facility object, Bearing bearing) {
        boolean isStraight = queuing.aim(object)
                || (object.spec.getLevel() == traveller.level()
                        && traveller.distanceTo(queuing.aimX, queuing.aimY) < STRAIGHT_METRES
                        && traveller.canWalkStraightTo(queuing.aimX, queuing.aimY));
        boolean isPartial = mind.get(Field.END_GROUP) == Mind.NONE && mind.turn() == Turn.COMING;
        if (!isPartial) {
            mind.setFloat(Field.END_X, queuing.aimX);
            mind.setFloat(Field.END_Y, queuing.aimY);
        }
        if (isStraight) {
            // They need no plan from here, so none can be left.
            mind.set(Field.CURSOR, 0);
            mind.set(Field.LENGTH, 0);
            mind.set(Field.END_GROUP, traveller.group());
        }
        if (isStraight
                || !(isPartial
                        || (mind.get(Field.END_GROUP) == queuing.aimGroup && corridor.follow())
                        || planning.planTo(queuing.aimGroup, queuing.aimX, queuing.aimY))) {
            bearing.straightTo(queuing.aimX - traveller.x(), queuing.aimY - traveller.y());
        } else {
            corridor.bear(bearing);
        }
    }

    /** After they have a wish: makes them stand, shuffle or pass as their turn or their pause has it. */
    void settle() {
        Agents agents = traveller.agents;
        int row = traveller.row;
        Facility object = traveller.object();
        if (object != null && mind.turn() != Turn.COMING) {
            settleInLine(object);
        } else if (traveller.isPaused() && traveller.group() >= 0) {
            standFacing(mind.getFloat(Field.FACE_X), mind.getFloat(Field.FACE_Y));
            if (traveller.isUnderWay()) {
                excuse(Activity.USING);
            }
        } else if (mind.mode() == Mode.LOST
                && traveller.group() >= 0
                && traveller.isUnderWay()
                && (goal() == Agents.NONE || traveller.place.hasGates())) {
            agents.stand(row);
        }
    }

    private void settleInLine(Facility object) {
        Agents agents = traveller.agents;
        int row = traveller.row;
        queuing.aim(object);
        float away = traveller.distanceTo(queuing.aimX, queuing.aimY);
        boolean isStill = Plane.length(agents.velocityX[row], agents.velocityY[row]) < 0.05f;
        if (away < queuing.slack + (isStill && queuing.slack > 0 ? DAWDLE_METRES : 0)) {
            int ahead = mind.turn() == Turn.IN_LINE ? queuing.placeInLine(object) - 1 : -1;
            int side = mind.get(Field.SIDE);
            standFacing(
                    ahead < 0 ? (float) object.spec.getX() : object.placeX(side, ahead),
                    ahead < 0 ? (float) object.spec.getY() : object.placeY(side, ahead));
        } else if (mind.turn() == Turn.IN_LINE) {
            agents.pace[row] = Math.min(agents.pace[row], 0.4f + away);
        }
        if (object.isGate() && queuing.mayPass()) {
            agents.door[row] = object.spec.getTraversable().getDoor();
        }
        excuse(mind.turn() == Turn.IN_LINE || mind.turn() == Turn.CALLED ? Activity.QUEUING : Activity.USING);
    }

    /** They have a good reason not to get on. */
    private void excuse(int activity) {
        Progress.note(traveller.agents, traveller.row, traveller.bulletin);
        traveller.agents.activity[traveller.row] = activity;
    }

    private void standFacing(float x, float y) {
        Agents agents = traveller.agents;
        int row = traveller.row;
        agents.stand(row);
        float distance = traveller.distanceTo(x, y) + 1e-3f;
        float headingX = agents.headingX[row] + 0.4f * (x - traveller.x()) / distance;
        float headingY = agents.headingY[row] + 0.4f * (y - traveller.y()) / distance;
        agents.headingX[row] = headingX / Plane.length(headingX, headingY);
        agents.headingY[row] = headingY / Plane.length(headingX, headingY);
    }
}
