package org.throng.engine.flocking.senses;

/** Three floats that are overwritten in place, so that a tick allocates nothing. */
public final class MutableVector {
    public float x;
    public float y;
    public float z;

    public static float length(float x, float y, float z) {
        return (float) Math.sqrt(x * x + y * y + z * z);
    }

    public float length() {
        return length(x, y, z);
    }

    public float dot(MutableVector other) {
        return x * other.x + y * other.y + z * other.z;
    }

    public void set(float newX, float newY, float newZ) {
        x = newX;
        y = newY;
        z = newZ;
    }

    public void set(MutableVector other, float factor) {
        set(other.x * factor, other.y * factor, other.z * factor);
    }

    public void add(float moreX, float moreY, float moreZ) {
        set(x + moreX, y + moreY, z + moreZ);
    }

    public void add(MutableVector other, float factor) {
        add(other.x * factor, other.y * factor, other.z * factor);
    }

    public void scale(float factor) {
        set(this, factor);
    }

    /** Gives it a length, unless it has no direction. Returns whether it has one. */
    public boolean resize(float wanted) {
        float length = length();
        boolean hasDirection = length > 1e-6f;
        scale(hasDirection ? wanted / length : 0);
        return hasDirection;
    }

    public void limit(float most) {
        float squared = dot(this);
        if (squared > most * most) {
            scale(most / (float) Math.sqrt(squared));
        }
    }
}
