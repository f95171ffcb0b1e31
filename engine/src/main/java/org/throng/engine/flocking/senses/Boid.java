package org.throng.engine.flocking.senses;

import org.throng.engine.crowd.Agents;

/** The member of a flock whose turn it is, with all that it senses. Reused from member to member. */
public final class Boid {
    /** A wish for a change of velocity is met within about this time, if the acceleration allows. */
    public static final float RESPONSE_SECONDS = 0.5f;

    private static final float STANDING_SPEED = 1e-3f;

    public final Vector position = new Vector();
    public final Vector velocity = new Vector();

    /** The unit direction in which it moves or, at rest, last moved. */
    public final Vector heading = new Vector();

    public final Neighbourhood neighbours;

    /** What {@link #sees} found. */
    public final Lookout target;

    /** Of its whole flock, if it {@link #knowsCentre}. */
    public final Vector centre = new Vector();

    /** For behaviours to work in. */
    public final Vector scratch = new Vector();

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

    private final Members members;

    public Boid(Members members, boolean[] isListed) {
        this.members = members;
        neighbours = new Neighbourhood(members);
        target = new Lookout(members, isListed);
    }

    /** Becomes the own member in a slot. Its neighbours are still to be gathered. */
    public void become(Agents agents, int newSlot) {
        slot = newSlot;
        int row = members.row[slot];
        int at = Members.STRIDE * slot;
        float[] state = members.state;
        position.set(state[at], state[at + 1], state[at + 2]);
        velocity.set(state[at + Members.VELOCITY], state[at + Members.VELOCITY + 1], state[at + Members.VELOCITY + 2]);
        radius = state[at + Members.RADIUS];
        reach = state[at + Members.REACH];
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

    public boolean sees(Target wanted) {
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
    public void steerAlong(Vector direction, float wantedSpeed) {
        if (isInPlane) {
            direction.z = 0;
        }
        if (!direction.resize(wantedSpeed)) {
            direction.set(heading, wantedSpeed);
        }
        direction.add(velocity, -1);
    }

    /** Sets a vector to the level unit direction to its right. */
    public void toTheRight(Vector right) {
        right.set(heading.y, -heading.x, 0);
        if (!right.resize(1)) {
            right.set(1, 0, 0);
        }
    }
}
