package org.throng.viewer.picture;

/** What can be laid over the floor. */
public enum FloorOverlayKind {
    DENSITY,
    TRAILS,
    MESH,
    REGIONS,
    /** Of the navigation mesh, not of people. */
    GROUPS,
    ZONES
}
