package org.throng.viewer.scenery;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** All that stands on one level besides its walls: streets, objects and trains, as blocks that any picture can draw. */
public final class Scenery {
    /** Bluish green and vermilion, which stay apart for colour-blind readers. */
    static final int GO = 0x00C48C;

    static final int STOP = 0xE0401A;
    static final int METAL = 0x39424E;

    /** What never changes, so that it can be one mesh. */
    final SceneryBlockCollector fixed = new SceneryBlockCollector();

    private final List<ConditionalBlockGroup> props = new ArrayList<>();
    private final List<Geometry> footprints = new ArrayList<>();
    private final List<RailwayTrack> tracks;

    public Scenery(WorldSpec world, int level) {
        RoadScenery.build(this, world.getStreets(), level);
        FurnitureScenery.build(this, world.getStreets(), level);
        SeatScenery.build(this, world, level);
        ObjectScenery.build(this, world.getFacilities(), level);
        tracks = RailwayTrack.of(world, level);
        tracks.forEach(track -> track.build(this));
        props.add(0, fixed.shownWhen(frame -> true));
    }

    void add(SceneryBlockCollector pieces, Predicate<Frame> isShown) {
        props.add(pieces.shownWhen(isShown));
    }

    /** Says that this is no floor because something of the scenery is there. */
    void occupy(Geometry footprint) {
        footprints.add(footprint);
    }

    /** In the order in which their paint is laid. */
    public List<ConditionalBlockGroup> props() {
        return props;
    }

    /** Where no wall is to be drawn, though there is no floor. */
    public Geometry footprint() {
        return SceneryPolygonOperations.union(footprints);
    }

    public List<RailwayTrack> tracks() {
        return tracks;
    }
}
