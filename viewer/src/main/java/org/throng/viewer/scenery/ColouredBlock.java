package org.throng.viewer.scenery;

import org.locationtech.jts.geom.Polygon;

/**
 * A block of one colour, between two heights above the ground.
 *
 * @param footprint with its outline clockwise
 * @param topScale the size of its top against that of its footprint; 1 for upright sides
 */
public record ColouredBlock(Polygon footprint, double bottomMetres, double topMetres, double topScale, int rgb) {
    /** Paint has no thickness, and covers the paint that comes before it. */
    public boolean isPaint() {
        return topMetres == bottomMetres;
    }
}
