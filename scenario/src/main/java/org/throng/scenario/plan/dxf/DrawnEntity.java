package org.throng.scenario.plan.dxf;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineString;

/**
 * One entity as it lies on the plan, in metres.
 *
 * @param paths a closed one ends at its first point
 * @param width of a polyline; 0 for a hairline
 * @param centre of an arc, by which a door's swing is told
 */
public record DrawnEntity(
        Kind kind,
        List<LineString> paths,
        double width,
        @Nullable Coordinate centre) {
    /** What the paths mean. */
    public enum Kind {
        LINE,
        /** They bound a filled shape; one inside another is a hole. */
        FILL,
        /** They bound a blank patch that hides what lies under it. */
        WIPEOUT
    }

    public Envelope bounds() {
        Envelope bounds = new Envelope();
        paths.forEach(path -> bounds.expandToInclude(path.getEnvelopeInternal()));
        return bounds;
    }
}
