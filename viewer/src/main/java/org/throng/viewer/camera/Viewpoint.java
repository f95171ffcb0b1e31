package org.throng.viewer.camera;

/**
 * Where the camera is: it looks at a target from a distance. Coordinates are metres from the world's origin, z up.
 *
 * @param yawDegrees the way it looks, anticlockwise from the x axis
 * @param pitchDegrees how far it looks down; 90 is the plan view
 */
public record Viewpoint(double x, double y, double z, double distance, double yawDegrees, double pitchDegrees) {
    public Viewpoint {
        distance = Math.max(1.5, Math.min(100_000, distance));
        pitchDegrees = Math.max(2, Math.min(90, pitchDegrees));
    }

    public Viewpoint at(double newX, double newY, double newZ) {
        return new Viewpoint(newX, newY, newZ, distance, yawDegrees, pitchDegrees);
    }

    public Viewpoint from(double newDistance) {
        return new Viewpoint(x, y, z, newDistance, yawDegrees, pitchDegrees);
    }

    public Viewpoint facing(double newYawDegrees, double newPitchDegrees) {
        return new Viewpoint(x, y, z, distance, newYawDegrees, newPitchDegrees);
    }
}
