package org.throng.plugin;

/**
 * Public API: what a member of a flock knows at one tick. It is valid only during {@link Steering#steer}. Plugins do
 * not implement it, so later releases may add methods.
 */
public interface Member {
    int id();

    /** Simulated time. */
    double seconds();

    /** In the scenario's own coordinates. */
    Vector3 position();

    Vector3 velocity();

    double cruisingSpeed();

    /** How many neighbours it heeds. They are numbered from 0, the nearest first. */
    int neighbours();

    /** From the member to that neighbour. */
    Vector3 offsetOf(int neighbour);

    Vector3 velocityOf(int neighbour);

    /** Uniform in [0, 1): a hash of the seed, the member, the tick, the behaviour and the number of the draw. */
    double random(int draw);
}
