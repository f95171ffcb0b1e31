package org.throng.engine.activity.journeys;

import org.throng.engine.activity.Progress;
import org.throng.engine.board.Queues;
import org.throng.engine.world.chance.Purpose;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.Plane;
import org.throng.engine.routing.shortest.Bearing;
import org.throng.engine.routing.shortest.RouteMap;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.World;
import org.throng.proto.StepSpec;

/**
 * Chooses among a step's areas by expected time: the walk, or the time that those ahead need to get through, whichever
 * is longer. Nobody dithers, for a change needs a clear gain, and an area once turned away from is not chosen again
 * unless the others are cut off, or the crowd has carried them to it.
 */
public final class GoalChoice {
    private static final double SECONDS_BETWEEN_THOUGHTS = 4;
    private static final float LEAST_GAIN_SECONDS = 3;
    private static final float LEAST_GAIN_SHARE = 0.15f;
    private static final float AT_HAND_METRES = 3;

    /** The cosine of the angle within which two routes set off alike. */
    private static final float SAME_WAY = 0.9f;

    /** Added to the time of a route that a closed door blocks, so that any open one is better. */
    private static final float BLOCKED_SECONDS = 1e6f;

    private final World world;
    private final Bulletin bulletin;
    private final Bearing bearing = new Bearing();

    GoalChoice(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
    }

    /** Sets the goal at the start of a step. */
    void choose(Agents agents, int agent, StepSpec step) {
        agents.abandoned[agent] = 0;
        head(agents, agent, step.getAreasCount() == 1 ? step.getAreas(0) : quickest(agents, agent, step, 0));
    }

    /** The agent thinks of no other area of its step, unless it is carried to one or its goal is cut off. */
    public static void leaveToOthers(Agents agents, int agent) {
        agents.abandoned[agent] = -1;
    }

    void reconsider(Agents agents, int agent, StepSpec step) {
        int goal = agents.goal[agent];
        if (!bulletin.routeTo(goal, agents.kind[agent])
                .reaches(agents.triangle[agent], agents.x[agent], agents.y[agent])) {
            int other = quickest(agents, agent, step, 0);
            if (expectedSeconds(agents, agent, other) < BLOCKED_SECONDS) {
                head(agents, agent, other);
            }
            return;
        }
        double chance = world.clock().decisionSeconds() / SECONDS_BETWEEN_THOUGHTS;
        if (world.chance().uniform(agents.id[agent], bulletin.tick(), Purpose.RECONSIDER) >= chance) {
            return;
        }
        int other = quickest(agents, agent, step, putOff(agents, agent, step));
        float staying = expectedSeconds(agents, agent, goal);
        if (expectedSeconds(agents, agent, other) < staying * (1 - LEAST_GAIN_SHARE) - LEAST_GAIN_SECONDS) {
            agents.abandoned[agent] |= 1 << step.getAreasList().indexOf(goal);
            head(agents, agent, other);
        }
    }

    /** One bit for each of the step's areas that the agent does not consider now. */
    private int putOff(Agents agents, int agent, StepSpec step) {
        find(bulletin.routeTo(agents.goal[agent], agents.kind[agent]), agents, agent);
        float length = Plane.length(bearing.toX, bearing.toY) + 1e-6f;
        float presentX = bearing.toX / length;
        float presentY = bearing.toY / length;
        int putOff = 0;
        for (int option = 0; option < step.getAreasCount(); option++) {
            int area = step.getAreas(option);
            if (area == agents.goal[agent] || !find(bulletin.routeTo(area, agents.kind[agent]), agents, agent)) {
                continue;
            }
            // A choice can wait until the two ways part. Made sooner, it would trap people in the wrong queue.
            float alike = bearing.toX * presentX + bearing.toY * presentY;
            boolean sameWay = bearing.distance > agents.remaining[agent]
                    && alike > SAME_WAY * Plane.length(bearing.toX, bearing.toY);
            boolean abandoned = (agents.abandoned[agent] & 1 << option) != 0 && bearing.distance > AT_HAND_METRES;
            putOff |= sameWay || abandoned ? 1 << option : 0;
        }
        return putOff;
    }

    private int quickest(Agents agents, int agent, StepSpec step, int skipped) {
        int quickest = step.getAreas(0);
        float least = Float.POSITIVE_INFINITY;
        for (int option = 0; option < step.getAreasCount(); option++) {
            float seconds = (skipped & 1 << option) != 0
                    ? Float.POSITIVE_INFINITY
                    : expectedSeconds(agents, agent, step.getAreas(option));
            if (seconds < least) {
                least = seconds;
                quickest = step.getAreas(option);
            }
        }
        return quickest;
    }

    private float expectedSeconds(Agents agents, int agent, int area) {
        if (find(bulletin.routeTo(area, agents.kind[agent]), agents, agent)) {
            float queuing = Queues.ahead(bulletin.board(), area, bearing.distance) / bearing.capacity;
            return Math.max(bearing.distance / agents.freeSpeed[agent], queuing);
        }
        return find(bulletin.openRouteTo(area, agents.kind[agent]), agents, agent)
                ? BLOCKED_SECONDS + bearing.distance
                : Float.POSITIVE_INFINITY;
    }

    private boolean find(RouteMap route, Agents agents, int agent) {
        return route.find(agents.triangle[agent], agents.x[agent], agents.y[agent], bearing);
    }

    private void head(Agents agents, int agent, int area) {
        Progress.restart(agents, agent, area, bulletin);
    }
}
