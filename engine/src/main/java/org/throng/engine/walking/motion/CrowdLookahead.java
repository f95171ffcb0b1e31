package org.throng.engine.walking.motion;

import java.util.stream.IntStream;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.walking.CrowdAvoidance;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.World;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Activity;

/** Has each walker look well ahead now and then, by turns, and sets how far its {@link CrowdAvoidance} bends its way. */
public final class CrowdLookahead {
    /** Two with one goal whose wishes have a larger cosine than this are of one stream. */
    private static final float ONE_STREAM = -0.5f;

    /** Whatever their goals, two whose wishes have a larger cosine than this go the same way. */
    private static final float SAME_WAY = 0.985f;

    /** So many who come the other way are a stream, for which people make room if they see a crowd of so many. */
    private static final int STREAM_HEADS = 2;

    private static final int CROWD_HEADS = 35;

    /** The bend, as a tangent, of somebody at the stream's wall. */
    private static final float MAKING_ROOM = 5;

    /** They judge the passage so far ahead, and up to so wide. */
    private static final float ENTRY_METRES = 1;

    private static final float PASSAGE_METRES = 8;

    private final World world;
    private final BoardAccess boardAccess;
    private final CrowdAvoidance[] ofKind;
    private final Neighbours neighbours = new Neighbours();

    public CrowdLookahead(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
        ofKind = IntStream.range(0, world.kindCount())
                .mapToObj(kind -> world.kind(kind).model().foresight())
                .toArray(CrowdAvoidance[]::new);
    }

    /** On decision ticks, on the frozen table. */
    public void look(Agents agents, CellIndex index) {
        int decision = boardAccess.decision();
        for (int agent = 0; agent < agents.size(); agent++) {
            int turn = (decision + agents.id[agent]) % (2 * CrowdAvoidance.DECISIONS_BETWEEN_LOOKS);
            if ((turn == 0 || (turn == CrowdAvoidance.DECISIONS_BETWEEN_LOOKS && agents.bend[agent] != 0))
                    && world.isOwnWalker(agents, agent)) {
                CrowdAvoidance avoidance = ofKind[agents.kind[agent]];
                boolean looks = avoidance.strength() > 0
                        && agents.pace[agent] > 0
                        && agents.activity[agent] == Activity.WALKING.number()
                        && world.links().ofLevel(agents.level[agent]) == null;
                agents.bend[agent] = looks ? bend(agents, index, agent, avoidance) : 0;
            }
        }
    }

    private float bend(Agents agents, CellIndex index, int agent, CrowdAvoidance avoidance) {
        if (agents.bend[agent] == 0 && isInOneStream(agents, index, agent)) {
            return 0;
        }
        neighbours.gather(agents, index, agent, CrowdAvoidance.AHEAD_METRES, CrowdAvoidance.BEHIND_METRES);
        // A wide bend is taken out again, so that the passage is judged along the route.
        float taken = Math.abs(agents.bend[agent]) > CrowdAvoidance.WIDEST ? agents.bend[agent] : 0;
        float scale = 1 / PlaneGeometry.length(1f, taken);
        float wishX = (agents.wishX[agent] + taken * agents.wishY[agent]) * scale;
        float wishY = (agents.wishY[agent] - taken * agents.wishX[agent]) * scale;
        float sum = 0;
        int oncoming = 0;
        float oncomingLeft = 0;
        boolean seesAll = world.mesh()
                .containsDisc(
                        agents.triangle[agent], agents.x[agent], agents.y[agent], CrowdAvoidance.AHEAD_METRES + 0.1);
        int everybody = neighbours.count;
        neighbours.keepOtherStreams(agents, agent, wishX, wishY, ONE_STREAM, SAME_WAY);
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float ahead = neighbours.dx[k] * wishX + neighbours.dy[k] * wishY;
            float left = neighbours.dy[k] * wishX - neighbours.dx[k] * wishY;
            if (agents.wishX[other] * wishX + agents.wishY[other] * wishY < ONE_STREAM) {
                oncoming++;
                oncomingLeft += left + avoidance.side();
            }
            float bend = avoidance.bend(
                    ahead,
                    left,
                    agents.velocityX[other] * wishX + agents.velocityY[other] * wishY - agents.pace[agent],
                    agents.velocityY[other] * wishX - agents.velocityX[other] * wishY);
            sum += ahead < agents.remaining[agent] && (seesAll || (bend != 0 && sees(agents, agent, other))) ? bend : 0;
        }
        sum = Math.max(-CrowdAvoidance.WIDEST, Math.min(CrowdAvoidance.WIDEST, sum));
        if (oncoming >= STREAM_HEADS && everybody > CROWD_HEADS) {
            sum += makeRoom(agents, agent, wishX, wishY, Math.signum(oncomingLeft));
        }
        float bend = (agents.bend[agent] + sum) / 2;
        return Math.abs(bend) < 0.01f ? 0 : bend;
    }

    private static boolean isInOneStream(Agents agents, CellIndex index, int agent) {
        float shift = (CrowdAvoidance.AHEAD_METRES - CrowdAvoidance.BEHIND_METRES) / 2;
        return Neighbours.areOfOneStream(
                agents,
                index,
                agent,
                agents.x[agent] + shift * agents.headingX[agent],
                agents.y[agent] + shift * agents.headingY[agent],
                CrowdAvoidance.AHEAD_METRES - shift,
                agents.wishX[agent],
                agents.wishY[agent],
                ONE_STREAM);
    }

    /** The bend that leaves half of a passage to a stream on the left (1) or on the right (-1). */
    private float makeRoom(Agents agents, int agent, float wishX, float wishY, float side) {
        float x = agents.x[agent] + ENTRY_METRES * wishX;
        float y = agents.y[agent] + ENTRY_METRES * wishY;
        int triangle = world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], x, y);
        if (triangle == NavMesh.NONE) {
            return 0;
        }
        float theirs = toWall(triangle, x, y, -side * wishY, side * wishX);
        float ours = toWall(triangle, x, y, side * wishY, -side * wishX);
        return theirs < ours && theirs < PASSAGE_METRES / 2
                ? -side * MAKING_ROOM * (ours - theirs) / (ours + theirs)
                : 0;
    }

    private float toWall(int triangle, float x, float y, float alongX, float alongY) {
        float clear = 0;
        for (float step = PASSAGE_METRES / 2; step > 0.1f; step /= 2) {
            float metres = clear + step;
            clear = world.mesh().walk(triangle, x, y, x + metres * alongX, y + metres * alongY) == NavMesh.NONE
                    ? clear
                    : metres;
        }
        return clear;
    }

    private boolean sees(Agents agents, int agent, int other) {
        return world.mesh()
                        .walk(
                                agents.triangle[agent],
                                agents.x[agent],
                                agents.y[agent],
                                agents.x[other],
                                agents.y[other])
                != NavMesh.NONE;
    }
}
