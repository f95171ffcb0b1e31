package org.throng.plugin;

/**
 * Public API: one behaviour of one flock. Many threads call it, for members in any order.
 *
 * <p>A run stays exact if the result depends on nothing but the member and the settings. So keep no state, draw only
 * {@link Member#random}, and use {@link StrictMath} where {@link Math} may differ between processors.
 */
@FunctionalInterface
public interface Steering {
    /** The change of velocity that the member wishes for, in metres a second: often a desired velocity less its own. */
    Vector3 steer(Member member);
}
