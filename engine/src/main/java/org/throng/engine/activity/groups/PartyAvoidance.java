package org.throng.engine.activity.groups;

import java.util.Arrays;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.routing.footing.StraightWalkTest;
import org.throng.engine.world.geometry.PlaneGeometry;

/** Makes a walker pass a party as one obstacle: it turns to the nearer end of the row, and not into a gap. */
final class PartyAvoidance {
    private static final float SIGHT_METRES = 5.5f;
    private static final float GAP_METRES = 0.2f;

    /** In a denser crowd there is no room to be so polite. */
    private static final float CROWDED = 1.6f;

    /** Members who are further apart than this, on average, are not seen as a row. */
    private static final float LOOSEST_METRES = 1.4f;

    private static final float SLOWEST_CLOSING = 0.15f;
    private static final float LONGEST_SECONDS = 5;
    private static final float RIGHT_HAND_METRES = 0.1f;

    /** As a tangent. */
    private static final float WIDEST_TURN = 1.5f;

    private static final int STRIDE = 5;

    private final StraightWalkTest sight;
    private final Neighbours neighbours = new Neighbours();

    /** The members of other parties that each row has seen on this tick: offset, velocity and radius, and party. */
    private float[] seen = new float[64 * STRIDE];

    private int[] partyOf = new int[64];
    private int[] endOfRow = new int[0];
    private int count;

    PartyAvoidance(StraightWalkTest sight) {
        this.sight = sight;
    }

    /** Call for every row in order, on a decision tick. */
    void perceive(Agents agents, CellIndex index, int agent, boolean looks) {
        if (agent == 0) {
            count = 0;
            endOfRow = endOfRow.length < agents.size() ? new int[agents.capacity()] : endOfRow;
        }
        if (looks && agents.pace[agent] > 0 && agents.crowding[agent] < CROWDED) {
            int[] group = agents.ints(GroupAndPartySharedRules.GROUP);
            int[] size = agents.ints(PartyFeature.SIZE);
            int[] status = agents.ints(PartyFeature.STATUS);
            neighbours.gather(agents, index, agent, SIGHT_METRES, 1);
            for (int k = 0; k < neighbours.count; k++) {
                int other = neighbours.row[k];
                if (size[other] > 1
                        && group[other] != group[agent]
                        && (status[other] & KnownPartyMemberState.HELD) == 0) {
                    remember(agents, k, group[other]);
                }
            }
        }
        endOfRow[agent] = count;
    }

    private void remember(Agents agents, int k, int party) {
        if (count == partyOf.length) {
            partyOf = Arrays.copyOf(partyOf, 2 * count);
            seen = Arrays.copyOf(seen, 2 * count * STRIDE);
        }
        int at = count * STRIDE;
        seen[at] = neighbours.dx[k];
        seen[at + 1] = neighbours.dy[k];
        seen[at + 2] = agents.velocityX[neighbours.row[k]];
        seen[at + 3] = agents.velocityY[neighbours.row[k]];
        seen[at + 4] = agents.radius[neighbours.row[k]];
        partyOf[count++] = party;
    }

    /** Turns the wish round the party that the walker would meet first. Its own row reaches so far to either side. */
    void give(Agents agents, int agent, float ownLeft, float ownRight) {
        int first = agent == 0 ? 0 : endOfRow[agent - 1];
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        float soonest = Math.min(LONGEST_SECONDS, agents.remaining[agent] / agents.pace[agent]);
        float toLeft = 0;
        float toRight = 0;
        for (int one = first; one < endOfRow[agent]; one++) {
            float leftmost = Float.NEGATIVE_INFINITY;
            float rightmost = Float.POSITIVE_INFINITY;
            float seconds = Float.POSITIVE_INFINITY;
            int members = 0;
            for (int member = one; member < endOfRow[agent]; member++) {
                int at = member * STRIDE;
                float closing = agents.pace[agent] - seen[at + 2] * wishX - seen[at + 3] * wishY;
                float ahead = seen[at] * wishX + seen[at + 1] * wishY;
                if (partyOf[member] == partyOf[one] && closing > SLOWEST_CLOSING && ahead > 0) {
                    float level = ahead / closing;
                    float miss =
                            (seen[at + 1] + level * seen[at + 3]) * wishX - (seen[at] + level * seen[at + 2]) * wishY;
                    float room = seen[at + 4] + agents.radius[agent] + GAP_METRES;
                    leftmost = Math.max(leftmost, miss + room);
                    rightmost = Math.min(rightmost, miss - room);
                    seconds = Math.min(seconds, level);
                    members++;
                }
            }
            if (members > 1
                    && seconds < soonest
                    && leftmost - rightmost < LOOSEST_METRES * members
                    && leftmost > -ownRight
                    && rightmost < ownLeft) {
                soonest = seconds;
                toLeft = leftmost + ownRight;
                toRight = rightmost - ownLeft;
            }
        }
        if (toLeft > 0) {
            boolean goesLeft = toLeft < -toRight - RIGHT_HAND_METRES;
            if (!turn(agents, agent, goesLeft ? toLeft : toRight, soonest)) {
                turn(agents, agent, goesLeft ? toRight : toLeft, soonest);
            }
        }
    }

    /** So as to be so far to the left in good time. Returns whether there is room. */
    private boolean turn(Agents agents, int agent, float left, float seconds) {
        float ahead = Math.max(Math.abs(left) / WIDEST_TURN, Math.max(0.3f, agents.pace[agent] * 0.6f * seconds));
        float shoulder = left + Math.signum(left) * agents.radius[agent];
        float wishX = agents.wishX[agent];
        float wishY = agents.wishY[agent];
        if (!sight.isClear(agents, agent, 2 * ahead * wishX - shoulder * wishY, 2 * ahead * wishY + shoulder * wishX)) {
            return false;
        }
        float length = PlaneGeometry.length(ahead, left);
        agents.wishX[agent] = (ahead * wishX - left * wishY) / length;
        agents.wishY[agent] = (ahead * wishY + left * wishX) / length;
        return true;
    }
}
