package org.throng.engine.walking;

import org.throng.engine.world.geometry.PlaneGeometry;

/** How one agent moves on one tick. Reused from agent to agent. */
public final class WalkingModelOutput {
    /** The heading follows the velocity over about this distance. */
    private static final float TURNING_METRES = 0.1f;

    public float velocityX;
    public float velocityY;

    /** A unit vector. */
    public float headingX;

    public float headingY;

    // Room to work in for the models, which regions share and which therefore keep nothing themselves.
    final FieldOfViewSectors sectors = new FieldOfViewSectors();
    final PredictedCollision encounter = new PredictedCollision();
    final PredictedCollision alternative = new PredictedCollision();
    final DetourSearch detour = new DetourSearch();

    final RightOfWay rightOfWay;

    WalkingModelOutput(RightOfWay rightOfWay) {
        this.rightOfWay = rightOfWay;
    }

    /** Turns the heading by a share of the way to the aim. */
    void turnTowards(float aimX, float aimY, float share) {
        // The nudge to the left lets a walker turn round when its aim lies exactly behind it.
        float about = aimX * headingX + aimY * headingY < -0.9f ? 0.3f : 0;
        face(
                headingX + share * (aimX - headingX - about * headingY),
                headingY + share * (aimY - headingY + about * headingX));
    }

    /** Turns the heading towards the velocity, the faster the quicker that is. */
    void turnWithVelocity(float seconds) {
        float weight = seconds / TURNING_METRES;
        face(headingX + weight * velocityX, headingY + weight * velocityY);
    }

    /** Turns the heading towards (x, y), or leaves it if that is no direction. */
    void face(float x, float y) {
        float length = PlaneGeometry.length(x, y);
        if (length > 1e-3f) {
            headingX = x / length;
            headingY = y / length;
        }
    }
}
