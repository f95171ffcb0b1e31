package org.throng.engine.walking;

import org.throng.engine.geometry.Plane;

/** How one agent moves on one tick. Reused from agent to agent. */
public final class Motion {
    public float velocityX;
    public float velocityY;

    /** A unit vector. */
    public float headingX;

    public float headingY;

    /** Turns the heading towards (x, y), or leaves it if that is no direction. */
    void face(float x, float y) {
        float length = Plane.length(x, y);
        if (length > 1e-3f) {
            headingX = x / length;
            headingY = y / length;
        }
    }
}
