package org.throng.viewer.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.throng.recording.frames.Frame;

/** Collects pieces. Heights are metres above the ground. */
final class SceneryBlockCollector {
    private final List<ColouredBlock> pieces = new ArrayList<>();

    SceneryBlockCollector block(Geometry footprint, double bottom, double top, int rgb) {
        return tapered(footprint, bottom, top, 1, rgb);
    }

    SceneryBlockCollector tapered(Geometry footprint, double bottom, double top, double topScale, int rgb) {
        SceneryPolygonOperations.polygons(footprint)
                .forEach(polygon -> pieces.add(new ColouredBlock(polygon, bottom, top, topScale, rgb)));
        return this;
    }

    SceneryBlockCollector paint(Geometry shape, int rgb) {
        return block(shape, 0, 0, rgb);
    }

    ConditionalBlockGroup shownWhen(Predicate<Frame> isShown) {
        return new ConditionalBlockGroup(List.copyOf(pieces), isShown);
    }
}
