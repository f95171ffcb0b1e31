package org.throng.plugin;

/**
 * Public API: a walking model at work. Many threads call it, for people in any order.
 *
 * <p>A run stays the same on any number of threads and machines if the answer depends on the walker alone. So keep no
 * state, read no clock or random generator, and use {@link StrictMath} where {@link Math} may differ between processors.
 */
@FunctionalInterface
public interface Walking {
    /** The velocity for the coming time step, in metres a second. Its {@code z} is ignored. */
    Vector3 velocity(Walker walker);
}
