package org.throng.viewer.picture;

/** How surfaces are drawn. With points, everybody is a dot. */
public enum SurfaceDrawMode {
    SOLID,
    WIREFRAME,
    POINTS
}
