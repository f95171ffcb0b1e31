package org.throng.viewer.picture;

/** How surfaces are drawn. With points, everybody is a dot. */
public enum WireframeOrSolidMode {
    SOLID,
    WIREFRAME,
    POINTS
}
