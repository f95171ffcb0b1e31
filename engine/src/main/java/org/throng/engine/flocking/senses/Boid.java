package org.throng.engine.flocking.senses;

import org.throng.engine.crowd.Agents;

/** The member of a flock whose turn it is, with all that it senses. Reused from member to member. */
public final class Boid {
    /** A wish for a change of velocity is met within about this time, if the acceleration allows. */
    public static final float RESPONSE_SECONDS = 0.5f;

    private static final float STANDING_SPEED = 1e-3f;

    public final MutableVector position = new MutableVector();
    public final MutableVector velocity = new MutableVector();

    /** The unit direction in which it moves or, at rest, last moved. */
    public final MutableVector heading = new MutableVector();

    public final NearestNeighbours neighbours;

    /** What {@link #sees} found. */
    public final TargetFinder target;

    /** Of its whole flock, if it {@link #knowsCentre}. */
    public final MutableVector centre = new MutableVector();

    /** For behaviours to work in. */
    public final MutableVector scratch = new MutableVector();

    public int id;
    public int tick;
    public float speed;
    public float cruisingSpeed;
    public float topSpeed;
    public float radius;
    public float sight;

    /** How far off its farthest neighbour was a tick ago. */
    public float reach;

    public boolean isInPlane;
    public boolean knowsCentre;

    /** After a catch. */
    public boolean isResting;

    int slot;

    private final FlockMemberTable members;

    public Boid(FlockMemberTable members, boolean[] isListed) {
        this.members = members;
        neighbours = new NearestNeighbours(members);
        target = new TargetFinder(members, isListed);
    }

    /** Becomes the own member in a slot. Its neighbours are still to be gathered. */
    public void become(Agents agents, int newSlot) {
        slot = newSlot;
        int row = members.row[slot];
        int at = FlockMemberTable.STRIDE * slot;
        float[] state = members.state;
        position.set(state[at], state[at + 1], state[at + 2]);
        velocity.set(
                state[at + FlockMemberTable.VELOCITY],
                state[at + FlockMemberTable.VELOCITY + 1],
                state[at + FlockMemberTable.VELOCITY + 2]);
        radius = state[at + FlockMemberTable.RADIUS];
        reach = state[at + FlockMemberTable.REACH];
        id = members.id[slot];
        cruisingSpeed = agents.freeSpeed[row];
        speed = velocity.length();
        if (speed > STANDING_SPEED) {
            heading.set(velocity, 1 / speed);
        } else {
            heading.set(agents.headingX[row], agents.headingY[row], 0);
        }
        neighbours.count = 0;
    }

    public boolean sees(SteeringTarget wanted) {
        return target.find(this, wanted);
    }

    /** From its cruising speed at a hurry of 0 to its top speed at 1. */
    public float pace(float hurry) {
        return cruisingSpeed + hurry * (topSpeed - cruisingSpeed);
    }

    /** How far it is up to a height. It is 0 for NaN, which stands for any height, and for a boid that cannot climb. */
    public float riseTo(float height) {
        return isInPlane || Float.isNaN(height) ? 0 : height - position.z;
    }

    /** Turns a direction into the change that leads to a velocity that way. With no direction, that is straight on. */
    public void steerAlong(MutableVector direction, float wantedSpeed) {
        if (isInPlane) {
            direction.z = 0;
        }
        if (!direction.resize(wantedSpeed)) {
            direction.set(heading, wantedSpeed);
        }
        direction.add(velocity, -1);
    }

    /** Sets a vector to the level unit direction to its right. */
    public void toTheRight(MutableVector right) {
        right.set(heading.y, -heading.x, 0);
        if (!right.resize(1)) {
            right.set(1, 0, 0);
        }
    }
}
