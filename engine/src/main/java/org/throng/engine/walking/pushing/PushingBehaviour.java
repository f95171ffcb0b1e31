package org.throng.engine.walking.pushing;

import java.util.BitSet;
import org.throng.engine.crowd.Agents;
import org.throng.engine.crowd.CellIndex;
import org.throng.engine.crowd.Neighbours;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.RegionBehaviour;
import org.throng.engine.world.World;
import org.throng.engine.world.chance.RandomDrawPurpose;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.mesh.NavMesh;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.Motivation;

/** {@link PushingFeature} in one region. All its figures are assumptions. */
final class PushingBehaviour implements RegionBehaviour {
    /** Bodies count as in contact within this gap. */
    static final float TOUCH_METRES = 0.05f;

    static final float URGENCY_METRES = 2;

    /** The push of one eager person who is wholly held up, in kilonewtons. */
    private static final float OWN_PUSH = 0.25f;

    /** The share of a push that a body passes on; the feet take the rest. */
    private static final float PASSED_ON = 0.9f;

    /** A push reaches those who stand within the angle of this cosine from its direction. */
    private static final float IN_LINE = 0.5f;

    private static final double FALLS_A_SECOND = 0.02;
    private static final double DOWN_SECONDS = 15;

    /** For each eager person in sight. */
    private static final double CATCHES_A_SECOND = 0.03;

    private static final double URGENCY_SECONDS = 60;
    private static final float HELD_UP = 0.5f;

    private final World world;
    private final BoardAccess boardAccess;
    private final Neighbours neighbours = new Neighbours();

    /** By row, from {@link #perceive} until the table may change. */
    private float[] receivedX = new float[0];

    private float[] receivedY = new float[0];
    private final BitSet catchesUrgency = new BitSet();

    PushingBehaviour(World world, BoardAccess boardAccess) {
        this.world = world;
        this.boardAccess = boardAccess;
    }

    @Override
    public void perceive(Agents agents, CellIndex index) {
        if (!world.clock().decidesAt(boardAccess.tick())) {
            return;
        }
        if (receivedX.length < agents.size()) {
            receivedX = new float[agents.capacity()];
            receivedY = new float[agents.capacity()];
        }
        catchesUrgency.clear();
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent)) {
                receive(agents, index, agent);
                if (world.spec().getPushing().getUrgencySpreads() && agents.impatience[agent] > HELD_UP) {
                    catchesUrgency.set(
                            agent,
                            happens(
                                    agents,
                                    agent,
                                    CATCHES_A_SECOND * eagerInSight(agents, index, agent),
                                    RandomDrawPurpose.URGENCY));
                }
            }
        }
    }

    /** Only the strongest push counts: a sum would count a push twice that is passed on to two people. */
    private void receive(Agents agents, CellIndex index, int agent) {
        float reach = agents.radius[agent] + world.largestRadius() + TOUCH_METRES;
        neighbours.gather(agents, index, agent, reach, reach);
        float[] pushX = agents.floats(PushingFeature.PUSH_X);
        float[] pushY = agents.floats(PushingFeature.PUSH_Y);
        float strongest = 0;
        receivedX[agent] = receivedY[agent] = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            float force = PlaneGeometry.length(pushX[other], pushY[other]);
            float distance = PlaneGeometry.length(neighbours.dx[k], neighbours.dy[k]);
            if (force > strongest
                    && distance < agents.radius[agent] + agents.radius[other] + TOUCH_METRES
                    && -(neighbours.dx[k] * pushX[other] + neighbours.dy[k] * pushY[other]) > IN_LINE * force * distance
                    && !isBehindWall(agents, agent, other)) {
                strongest = force;
                receivedX[agent] = pushX[other];
                receivedY[agent] = pushY[other];
            }
        }
    }

    private int eagerInSight(Agents agents, CellIndex index, int agent) {
        neighbours.gather(agents, index, agent, URGENCY_METRES, 0);
        int[] eagerUntil = agents.ints(PushingFeature.EAGER_UNTIL);
        int eager = 0;
        for (int k = 0; k < neighbours.count; k++) {
            int other = neighbours.row[k];
            eager += eagerUntil[other] > boardAccess.tick() && !isBehindWall(agents, agent, other) ? 1 : 0;
        }
        return eager;
    }

    private boolean isBehindWall(Agents agents, int agent, int other) {
        return agents.level[agent] == agents.level[other]
                && world.mesh()
                                .walk(
                                        agents.triangle[agent],
                                        agents.x[agent],
                                        agents.y[agent],
                                        agents.x[other],
                                        agents.y[other])
                        == NavMesh.NONE;
    }

    private boolean happens(Agents agents, int agent, double timesASecond, RandomDrawPurpose purpose) {
        return world.chance().uniform(agents.id[agent], boardAccess.tick(), purpose)
                < timesASecond * world.clock().decisionSeconds();
    }

    @Override
    public void move(Agents agents) {
        for (int agent = 0; agent < agents.size() && world.clock().decidesAt(boardAccess.tick()); agent++) {
            if (world.isOwnWalker(agents, agent)) {
                agents.floats(PushingFeature.PRESSURE)[agent] =
                        PlaneGeometry.length(receivedX[agent], receivedY[agent]);
                updateUrgency(agents, agent);
                fallOrGetUp(agents, agent);
                passOn(agents, agent);
            }
        }
    }

    private void updateUrgency(Agents agents, int agent) {
        int[] eagerUntil = agents.ints(PushingFeature.EAGER_UNTIL);
        if (boardAccess.motivationOf(agents.kind[agent]) == Motivation.MOTIVATION_HIGH_VALUE) {
            eagerUntil[agent] = boardAccess.tick() + world.clock().ticksPerDecision() + 1;
        } else if (catchesUrgency.get(agent)) {
            eagerUntil[agent] = boardAccess.tick() + world.clock().tickAt(URGENCY_SECONDS);
        }
    }

    private void fallOrGetUp(Agents agents, int agent) {
        double limit = world.spec().getPushing().getFallingNewtons() / 1000;
        boolean isOverborne = limit > 0 && agents.floats(PushingFeature.PRESSURE)[agent] > limit;
        int[] downUntil = agents.ints(PushingFeature.DOWN_UNTIL);
        if (downUntil[agent] > 0) {
            downUntil[agent] = boardAccess.tick() < downUntil[agent] ? downUntil[agent] : 0;
        } else if (isOverborne
                && agents.activity[agent] != Activity.RIDING.number()
                && happens(agents, agent, FALLS_A_SECOND, RandomDrawPurpose.FALL)) {
            downUntil[agent] = boardAccess.tick() + world.clock().tickAt(DOWN_SECONDS);
            boardAccess.announce(Event.Kind.FELL, agents, agent, agents.goal[agent]);
        }
    }

    private void passOn(Agents agents, int agent) {
        boolean isDown = agents.ints(PushingFeature.DOWN_UNTIL)[agent] > 0;
        boolean pushes = !isDown && agents.ints(PushingFeature.EAGER_UNTIL)[agent] > boardAccess.tick();
        float own = pushes ? OWN_PUSH * agents.impatience[agent] : 0;
        // Below a newton a push has died out.
        float share = isDown || agents.floats(PushingFeature.PRESSURE)[agent] < 1e-3f ? 0 : PASSED_ON;
        agents.floats(PushingFeature.PUSH_X)[agent] = share * receivedX[agent] + own * agents.wishX[agent];
        agents.floats(PushingFeature.PUSH_Y)[agent] = share * receivedY[agent] + own * agents.wishY[agent];
    }

    @Override
    public void adjust(Agents agents) {
        int[] downUntil = agents.ints(PushingFeature.DOWN_UNTIL);
        for (int agent = 0; agent < agents.size(); agent++) {
            if (world.isOwnWalker(agents, agent) && downUntil[agent] > 0) {
                agents.stand(agent);
            }
        }
    }
}
