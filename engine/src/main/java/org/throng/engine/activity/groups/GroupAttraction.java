package org.throng.engine.activity.groups;

import org.throng.engine.crowd.Agents;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.InfluenceSpec;

/** What draws one member of a group on one tick: those whom it sees and who influence it. Reused. */
final class GroupAttraction {
    /** The cosine of the 110 degrees at which the field of view is cut. */
    private static final float REARMOST = -0.342f;

    private static final float LEAST_SPEED = 0.4f;

    /** The speed of gathering at a factor of 1, as a share of the free speed. */
    private static final float GATHERING = 0.3f;

    /** No distance makes the factor on gathering greater. */
    private static final float MOST_GATHERING = 5;

    /** The factor on a leader's gathering at the desired distance. */
    private static final float LEADERS_GATHERING = 4;

    /** How far aside a member steps for those whom it follows, and at what share of their speed it goes on. */
    private static final float WAY_METRES = 0.6f;

    private static final float LETTING_BY = 0.3f;

    /** The strongest influence; 0 if there is none. */
    float strength;

    /** From the member to the group's position. */
    float toX;

    float toY;

    /** The group's direction, as long as its speed; once drawn, with the gathering added. */
    float velocityX;

    float velocityY;

    /** The goal of the most influential. */
    int goal;

    /** The passage that it is making for, if it is seen. */
    int passage;

    /** Whether it sees nobody, and knows only from the roll call where its leader is. */
    boolean isDistant;

    /** If so, whether it has less of the way left than the leader. */
    boolean isAhead;

    private float weight;

    /** Whether a point so far ahead and aside lies in the field of view of a body with this radius. */
    static boolean isInView(float ahead, float aside, float radius) {
        float along = ahead / (GroupInfluenceFeature.RADII_AHEAD * radius);
        float across = aside / (GroupInfluenceFeature.RADII_ASIDE * radius);
        return along * along + across * across <= 1 && ahead >= REARMOST * PlaneGeometry.length(ahead, aside);
    }

    void clear() {
        strength = weight = toX = toY = velocityX = velocityY = 0;
        isDistant = false;
    }

    /** A leader gathers the more, the nearer the other is, until it is upon them. */
    void drawLeader(InfluenceSpec spec, float freeSpeed) {
        float distance = PlaneGeometry.length(toX, toY);
        if (distance > spec.getCentreMetres()) {
            float speed = GATHERING * freeSpeed * LEADERS_GATHERING * (float) spec.getFollowingMetres() / distance;
            velocityX += speed * toX / distance;
            velocityY += speed * toY / distance;
        }
    }

    /** A member gathers when it is far from the group's position, or else when it is far to the side of it. */
    void drawMember(InfluenceSpec spec, float freeSpeed) {
        float distance = PlaneGeometry.length(toX, toY);
        float speed = PlaneGeometry.length(velocityX, velocityY) + 1e-3f;
        float leftX = -velocityY / speed;
        float leftY = velocityX / speed;
        float left = toX * leftX + toY * leftY;
        float aside = 0;
        if (toX * velocityX + toY * velocityY < 0) {
            // In front of those whom it follows, it clears their way and lets them by.
            aside = left - Math.copySign(WAY_METRES, left);
            velocityX *= LETTING_BY;
            velocityY *= LETTING_BY;
        } else if (distance > spec.getCentreMetres()) {
            float gather = GATHERING * freeSpeed * Math.min(MOST_GATHERING, distance / (float) spec.getCentreMetres());
            velocityX += gather * toX / distance;
            velocityY += gather * toY / distance;
        } else if (Math.abs(left) > spec.getSideMetres()) {
            aside = GATHERING * freeSpeed * left / (float) spec.getSideMetres() / 2;
        }
        velocityX += aside * leftX;
        velocityY += aside * leftY;
    }

    /** Towards a leader who is out of sight. */
    void recall(float dx, float dy, int leadersGoal, float influence) {
        isDistant = true;
        toX = dx;
        toY = dy;
        goal = leadersGoal;
        passage = Agents.NONE;
        strength = influence;
    }

    /** The means are weighted by influence and divided by its sum, so they do not depend on where the origin lies. */
    void add(Agents agents, int other, float dx, float dy, float influence) {
        weight += influence;
        float share = influence / weight;
        toX += share * (dx - toX);
        toY += share * (dy - toY);
        // By where they want to go, or a group would stand round its leader whenever that turns into it.
        float speed = Math.max(LEAST_SPEED, PlaneGeometry.length(agents.velocityX[other], agents.velocityY[other]));
        velocityX += share * (speed * agents.wishX[other] - velocityX);
        velocityY += share * (speed * agents.wishY[other] - velocityY);
        if (influence > strength) {
            strength = influence;
            goal = agents.goal[other];
            passage = agents.passage[other];
        }
    }
}
