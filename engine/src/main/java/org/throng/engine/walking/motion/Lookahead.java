package org.throng.engine.walking.motion;

import org.throng.engine.crowd.Activity;
import org.throng.engine.crowd.Agents;
import org.throng.engine.world.Bulletin;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.walking.Foresight;
import java.util.stream.IntStream;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.World;
/** Has each walker look well ahead now and then, by turns, and sets how far its {@link Foresight} bends its way. */
public final class Lookahead {
    /** Somebody who foresees nothing looks half as often. */
    private static final int DECISIONS_BETWEEN_LOOKS = 5;

    /** Two with one goal whose wishes have a larger cosine than this are of one stream. */
    private static final float ONE_STREAM = -0.5f;

    /** Whatever their goals, two whose wishes have a larger cosine than this go the same way. */
    private static final float SAME_WAY = 0.985f;

    private final World world;
    private final Bulletin bulletin;
    private final Foresight[] ofKind;
    private final Neighbours neighbours = new Neighbours();

    public Lookahead(World world, Bulletin bulletin) {
        this.world = world;
        this.bulletin = bulletin;
        ofKind = IntStream.range(0, world.kindCount())
                .mapToObj(kind -> world.kind(kind).model().foresight())
                .toArray(Foresight[]::new);
    }

    /** On decision ticks, on the frozen table. */
    public void look(Agents agents, CellIndex index) {
        int decision = bulletin.tick() / world.clock().ticksPerDecision();
        for (int agent = 0; agent < agents.size(); agent++) {
            int turn = (decision + agents.id[agent]) % (2 * DECISIONS_BETWEEN_LOOKS);
            if ((turn == 0 || (turn == DECISIONS_BETWEEN_LOOKS && agents.bend[agent] != 0))
                    && world.isOwnWalker(agents, agent)) {
                Foresight foresight = ofKind[agents.kind[agent]];
                boolean looks = foresight.strength() > 0
                        && agents.pace[agent] > 0
                        && agents.activity[agent] == Activity.WALKING
                        && world.links().ofLevel(agents.level[agent]) == null;
                agents.bend[agent] = looks ? bend(agents, index, agent, foresight) : 0;
            }
        }
    }

    private float bend(Agents agents, CellIndex index, int agent, Foresight foresight) {
        neighbours.gather(agents, index, agent, Foresight.AHEAD_METRES, Foresight.BEHIND_METRES);
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        float sum = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float alike = agents.wishX[other] * wishX + agents.wishY[other] * wishY;
            if (alike > (agents.goal[other] == agents.goal[agent] ? ONE_STREAM : SAME_WAY)) {
                continue;
            }
            float ahead = neighbours.dx[k] * wishX + neighbours.dy[k] * wishY;
            float bend = foresight.bend(
                    ahead,
                    neighbours.dy[k] * wishX - neighbours.dx[k] * wishY,
                    agents.velocityX[other] * wishX + agents.velocityY[other] * wishY - agents.pace[agent],
                    agents.velocityY[other] * wishX - agents.velocityX[other] * wishY);
            sum += bend != 0 && ahead < agents.remaining[agent] && sees(agents, agent, other) ? bend : 0;
        }
        float bend = (agents.bend[agent] + Math.max(-Foresight.WIDEST, Math.min(Foresight.WIDEST, sum))) / 2;
        return Math.abs(bend) < 0.01f ? 0 : bend;
    }

    private boolean sees(Agents agents, int agent, int other) {
        return world.mesh().walk(agents.triangle[agent], agents.x[agent], agents.y[agent], agents.x[other], agents.y[other])
                != NavMesh.NONE;
    }
}
