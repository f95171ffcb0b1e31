package org.throng.plugin;

/**
 * Public API: what a person knows at one time step. It is valid only during {@link Walking#velocity}. Units are metres
 * and seconds, and every {@code z} is 0. Plugins do not implement it, so later releases may add to it.
 */
public interface Walker {
    int id();

    double timeStep();

    double radius();

    Vector3 velocity();

    /** Along their route, at the speed at which they would walk here if they were alone. Zero if they want to stand. */
    Vector3 desiredVelocity();

    /** How many others are in range and not behind a wall. Their order is the same however the run is distributed. */
    int neighbours();

    /** From this person's centre to that of the neighbour, who is counted from 0. */
    Vector3 offsetOf(int neighbour);

    Vector3 velocityOf(int neighbour);

    double radiusOf(int neighbour);

    /** How many pieces of wall, or closed doors, lie within 1.3 m. */
    int walls();

    /** From this person's centre to the nearest point of the wall, which is counted from 0. */
    Vector3 offsetOfWall(int wall);
}
