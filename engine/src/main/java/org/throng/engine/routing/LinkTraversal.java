package org.throng.engine.routing;

import org.throng.engine.board.PassageQuotas;
import org.throng.engine.crowd.Agents;
import org.throng.engine.routing.queues.StairTraffic;
import org.throng.engine.routing.route.StuckDetection;
import org.throng.engine.routing.shortest.NextRouteStretch;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.engine.world.links.LevelLink;
import org.throng.engine.world.links.LevelLinks;
import org.throng.engine.world.links.LinkMouth;
import org.throng.proto.Activity;
import org.throng.proto.LevelSpec;
import org.throng.proto.LiftState;
import org.throng.proto.Request;

/** Takes people into, along and out of stairs, ramps, escalators and lifts. */
final class LinkTraversal {
    /** People aim this far through a mouth, so that they do not slow down or turn on its line. */
    private static final float THROUGH_METRES = 0.3f;

    /** People wait this far from a lift's door, which leaves room for those who come out. */
    private static final float WAITING_METRES = 1.5f;

    private static final float CALL_METRES = 4;

    /** From so many people a square metre a stream keeps its lanes on a landing. */
    private static final float LANES_DENSITY = 0.3f;

    /** The cosine of the angle to the next flight's mouth at which the turn is done. */
    private static final float TURNED = 0.7f;

    /** People lean so far into a turn, as a tangent, or they would drift out. */
    private static final float CURVING = 0.3f;

    private final World world;
    private final BoardAccess boardAccess;
    private final StairTraffic flights;

    LinkTraversal(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        flights = new StairTraffic(boardAccess);
    }

    /** For somebody on a floor: opens the mouth that the route leads to. Returns whether they must wait, for a lift or a blocked escalator. */
    boolean approach(Agents agents, int agent, NextRouteStretch bearing) {
        agents.mouth[agent] = bearing.entry;
        agents.destination[agent] = bearing.exit;
        if (bearing.entry == Agents.NONE) {
            return false;
        }
        LinkMouth entry = boardAccess.links().mouth(bearing.entry);
        if (bearing.side == 0) {
            aimThrough(agents, agent, entry, bearing);
        }
        LevelLink link = boardAccess.links().of(entry);
        if (!isLetOn(agents, agent, link, entry, bearing)) {
            agents.mouth[agent] = Agents.NONE;
            return false;
        }
        if (link.kind() == LevelSpec.Kind.ESCALATOR && flights.isBlocked(entry)) {
            agents.mouth[agent] = Agents.NONE;
            return bearing.toLink < WAITING_METRES || agents.impatience[agent] > 0.5f;
        }
        if (!link.isLift()
                || boardAccess.board().getLifts(link.lift()).getHoldersList().contains(agents.id[agent])) {
            callIfNear(agents, agent, entry, bearing);
            return false;
        }
        agents.mouth[agent] = Agents.NONE;
        return callIfNear(agents, agent, entry, bearing)
                && (bearing.toLink < WAITING_METRES || agents.impatience[agent] > 0.5f);
    }

    private boolean isLetOn(Agents agents, int agent, LevelLink link, LinkMouth entry, NextRouteStretch bearing) {
        if (!link.leads(
                entry,
                boardAccess.links().mouth(bearing.exit),
                world.kind(agents.kind[agent]).body())) {
            return false;
        }
        // Somebody who is held up behind others lets those go first.
        boolean isNext =
                bearing.toLink < (agents.impatience[agent] > 0.5f && !link.isLift() ? WAITING_METRES / 3 : CALL_METRES);
        return link.spec().getClosesAfter() == 0
                || (isNext
                        && boardAccess.claim(
                                PassageQuotas.ofLink(world, link.index()), agents.id[agent], bearing.toLink));
    }

    private boolean callIfNear(Agents agents, int agent, LinkMouth entry, NextRouteStretch bearing) {
        boolean calls = boardAccess.links().of(entry).isLift()
                && bearing.toLink
                        < (boardAccess.links().isJoined(entry, boardAccess.board())
                                ? LevelLink.LOBBY_METRES
                                : CALL_METRES);
        if (calls) {
            report(Request.Kind.CALL, agents, agent, entry, bearing.toLink);
        }
        return calls;
    }

    /** A lone walker takes the nearest part of the mouth; in a crowd each leans towards a part of their own. */
    private void aimThrough(Agents agents, int agent, LinkMouth entry, NextRouteStretch bearing) {
        float x = agents.x[agent];
        float y = agents.y[agent];
        float nearest = entry.along(x, y);
        if (turnsInLane(agents, agent, entry, bearing)) {
            return;
        }
        float distance = entry.distanceFrom(x, y);
        float lean = Math.min(1, agents.crowding[agent]) * Math.min(0.5f, distance / 2);
        float along = entry.fitting(nearest + lean * (ownLane(agents, agent) - nearest), agents.radius[agent]);
        float lane = lane(agents, agent, boardAccess.links().mouth(bearing.exit));
        // Entering by a mouth, one has its start on the right hand.
        along = lane == 0 ? along : 1 - within(lane, 1 - along, entry, agents.radius[agent]);
        // From beside the mouth the way leads to a point before it first, clear of its end.
        boolean beside = Math.abs(entry.fitting(nearest, agents.radius[agent]) - nearest) * entry.width()
                > agents.radius[agent] / 2;
        float out = beside ? agents.radius[agent] : -THROUGH_METRES;
        bearing.toX = entry.x(along, out) - x;
        bearing.toY = entry.y(along, out) - y;
    }

    /**
     * On a landing a stream turns in lanes round the newel, each keeping their distance from it. If all took the nearest
     * part of the next flight, a wide stair would carry little more than a narrow one. Returns whether the agent turns so.
     */
    private boolean turnsInLane(Agents agents, int agent, LinkMouth entry, NextRouteStretch bearing) {
        int end = world.links().newelEnd(entry);
        if (end == LevelLinks.NO_NEWEL
                || agents.crowding[agent] < LANES_DENSITY
                || lane(agents, agent, world.links().mouth(bearing.exit)) != 0) {
            return false;
        }
        float fromX = agents.x[agent] - entry.x(end, 0);
        float fromY = agents.y[agent] - entry.y(end, 0);
        float distance = PlaneGeometry.length(fromX, fromY);
        float alongX = (entry.x(1 - end, 0) - entry.x(end, 0)) / entry.width();
        float alongY = (entry.y(1 - end, 0) - entry.y(end, 0)) / entry.width();
        if (distance > 1.5f * entry.width() || fromX * alongX + fromY * alongY > TURNED * distance) {
            return false;
        }
        // The floor lies to the left of a mouth, so those who come round its start turn clockwise.
        float turn = end == 0 ? -1 : 1;
        float inward = Math.max(0, distance + agents.radius[agent] - entry.width()) + CURVING;
        bearing.toX = (-turn * fromY - inward * fromX) / distance;
        bearing.toY = (turn * fromX - inward * fromY) / distance;
        return true;
    }

    /** As {@link Agents#lane} has it on a stair. */
    private float lane(Agents agents, int agent, LinkMouth exit) {
        LevelLink link = boardAccess.links().of(exit);
        if (hasSides(link)) {
            return (walksOn(agents, agent, link) == link.spec().getStandsLeft() ? 1 : -1) * exit.width() / 2;
        }
        boolean keepsLeft = world.kind(agents.kind[agent]).model().foresight().side() < 0;
        return boardAccess.links().of(exit).carries() ? 0 : (keepsLeft ? -1 : 1) * flights.widthTowards(exit);
    }

    private static boolean hasSides(LevelLink link) {
        return link.kind() == LevelSpec.Kind.ESCALATOR && link.spec().getWalkingShare() > 0;
    }

    /** Companions do alike. */
    private boolean walksOn(Agents agents, int agent, LevelLink link) {
        return hasSides(link)
                && world.chance().uniform(world.decider(agents.id[agent]), link.index(), RandomDrawPurpose.ESCALATOR)
                        < link.spec().getWalkingShare();
    }

    /** The nearest place along a mouth, counted from the left, at which a body is in its lane. */
    private static float within(float lane, float along, LinkMouth mouth, float radius) {
        float share = (Math.abs(lane) - radius) / mouth.width();
        return lane > 0 ? Math.max(along, 1 - share) : lane < 0 ? Math.min(along, share) : along;
    }

    private float ownLane(Agents agents, int agent) {
        return (float) world.chance().uniform(agents.id[agent], 0, RandomDrawPurpose.LANE);
    }

    /** For somebody on a link: sets their wish and pace. */
    void ride(Agents agents, int agent, LevelLink link, float metresBeyond) {
        if (link.speed(boardAccess.links().mouth(agents.destination[agent])) == 0) {
            // The escalator has started again under somebody who walked against it.
            agents.destination[agent] = link.mouths().get(1).index();
        }
        LinkMouth exit = boardAccess.links().mouth(agents.destination[agent]);
        float x = agents.x[agent];
        float y = agents.y[agent];
        StuckDetection.track(agents, agent, exit.distanceFrom(x, y) + metresBeyond, boardAccess, world.clock());
        agents.lane[agent] = lane(agents, agent, exit);
        agents.mouth[agent] = exit.index();
        if (link.isLift()) {
            report(Request.Kind.ABOARD, agents, agent, exit, exit.distanceFrom(x, y) - agents.radius[agent]);
        }
        boolean carried =
                link.kind() == LevelSpec.Kind.ESCALATOR || !boardAccess.links().isJoined(exit, boardAccess.board());
        if (carried) {
            StuckDetection.note(agents, agent, boardAccess);
        }
        if (agents.activity[agent] != Activity.STUCK.number()) {
            agents.activity[agent] = carried ? Activity.RIDING.number() : Activity.WALKING.number();
        }
        if (link.isLift() && carried) {
            stepToTheBack(agents, agent, link);
            return;
        }
        float along = exit.fitting(
                within(agents.lane[agent], exit.along(x, y), exit, agents.radius[agent]), agents.radius[agent]);
        float stepping = walksOn(agents, agent, link)
                ? (float) link.spec().getStoppedForwardSpeed() / LevelLink.STANDARD_SPEED * agents.freeSpeed[agent]
                : 0;
        float share = link.isLift() ? 1 : link.speed(exit) / LevelLink.STANDARD_SPEED;
        head(
                agents,
                agent,
                exit.x(along, THROUGH_METRES),
                exit.y(along, THROUGH_METRES),
                carried ? link.speed(exit) + stepping : share * agents.freeSpeed[agent]);
    }

    private void stepToTheBack(Agents agents, int agent, LevelLink link) {
        LiftState car = boardAccess.board().getLifts(link.lift());
        LinkMouth door = link.mouths().get(0);
        float depth = 0;
        for (RingEdge wall :
                RingEdge.of(world.spec().getLevels(link.spec().getLevel()).getRingsList())) {
            depth = Math.max(depth, door.distanceFrom((float) wall.ax(), (float) wall.ay()));
        }
        boolean canGoOn = door.distanceFrom(agents.x[agent], agents.y[agent]) < depth - 3 * agents.radius[agent];
        if (car.getStop() == car.getTarget() && canGoOn) {
            float along = 2 * ownLane(agents, agent) - 0.5f;
            head(agents, agent, door.x(along, -depth), door.y(along, -depth), agents.freeSpeed[agent] / 2);
        } else {
            agents.stand(agent);
        }
    }

    private static void head(Agents agents, int agent, float towardsX, float towardsY, float pace) {
        float dx = towardsX - agents.x[agent];
        float dy = towardsY - agents.y[agent];
        float length = PlaneGeometry.length(dx, dy) + 1e-6f;
        agents.wishX[agent] = dx / length;
        agents.wishY[agent] = dy / length;
        agents.pace[agent] = pace;
    }

    private void report(Request.Kind kind, Agents agents, int agent, LinkMouth at, float distance) {
        LevelLink link = boardAccess.links().of(at);
        boardAccess
                .report()
                .addRequests(Request.newBuilder()
                        .setKind(kind)
                        .setGate(link.lift())
                        .setAgent(agents.id[agent])
                        .setDistance(distance)
                        .setFromStop(at.stop())
                        .setToStop(boardAccess
                                .links()
                                .mouth(agents.destination[agent])
                                .stop())
                        .setPlaces(link.placesFor(
                                world.kind(agents.kind[agent]).body().isStepFree())));
    }
}
