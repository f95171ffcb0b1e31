package org.throng.viewer.scenery;

import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.recording.frames.Frame;

/** The looks of interactive objects. They follow from traits and sizes, so that users' own types have them too. */
public final class ObjectScenery {
    private static final int SCREEN = 0xA8E1FF;
    private static final int GLASS = 0x9CCDE8;
    private static final int STEEL = 0xC3CAD3;
    private static final int LETTERS = 0xFFFFFF;
    private static final int TIMES = 0xFFC933;
    private static final double HEADROOM_METRES = 2;
    private static final double LINE_METRES = 0.3;
    /** A flap is open while the user is so near. */
    private static final double PASSING_METRES = 0.6;

    private final Scenery scenery;
    private final ObjectSpec object;
    private final int index;
    private final LocalFrame front;
    private final Predicate<Frame> isOpen;

    private ObjectScenery(Scenery scenery, ObjectSpec object, int index) {
        this.scenery = scenery;
        this.object = object;
        this.index = index;
        front = LocalFrame.of(object);
        isOpen = frame -> !stateOf(frame, index).getClosed();
    }

    static void build(Scenery scenery, FacilitiesSpec facilities, int level) {
        for (int index = 0; index < facilities.getObjectsCount(); index++) {
            if (facilities.getObjects(index).getLevel() == level) {
                new ObjectScenery(scenery, facilities.getObjects(index), index).build();
            }
        }
    }

    public static ObjectState stateOf(Frame frame, int object) {
        return object < frame.board().getFacilities().getObjectsCount()
                ? frame.board().getFacilities().getObjects(object)
                : ObjectState.getDefaultInstance();
    }

    /** The height at which an object begins: 0 but for signs and boards. */
    public static double bottomOf(ObjectSpec object) {
        return object.hasUsable() || object.hasTraversable()
                ? 0
                : object.getHeight() - Math.min(0.45 * object.getHeight(), 0.4 * object.getWidth());
    }

    private void build() {
        Geometry body = SceneryPolygonOperations.union(object.getBodyList().stream()
                .map(SceneryPolygonOperations::inside)
                .toList());
        scenery.occupy(body);
        scenery.fixed.block(body, 0, object.getHeight(), object.getColour());
        if (object.hasTraversable()) {
            scenery.fixed.block(body, object.getHeight(), object.getHeight() + 0.03, STEEL);
            flap();
            entrance(front, body, ObjectState.Direction.BACKWARD);
            entrance(front.turnedRound(), body, ObjectState.Direction.FORWARD);
        } else if (object.hasUsable()) {
            machine(body);
        } else {
            panel();
        }
    }

    private void flap() {
        double top = object.getHeight() + 0.15;
        scenery.add(
                new SceneryBlockCollector().block(front.box(0.06, object.getWidth()), 0.4 * top, top, GLASS),
                isOpen.and(frame -> !isPassed(frame)));
        scenery.add(
                new SceneryBlockCollector().block(front.box(0.2, object.getWidth()), 0.1, top, Scenery.STOP),
                isOpen.negate());
    }

    private boolean isPassed(Frame frame) {
        int user = frame.indexOf(stateOf(frame, index).getUser());
        return user >= 0 && Math.abs(front.ahead(frame.x(user), frame.y(user))) < PASSING_METRES;
    }

    /** A green arrow or a red bar on the floor before the gate, and lamps to match on its cabinets. */
    private void entrance(LocalFrame through, Geometry body, ObjectState.Direction barring) {
        LocalFrame mouth = through.moved(-object.getDepth() / 2, 0);
        double half = 0.4 * object.getWidth();
        Geometry lamps = SceneryPolygonOperations.within(body, mouth.box(0.4, object.getWidth() + 0.3));
        double top = object.getHeight() + 0.08;
        Predicate<Frame> admits = isOpen.and(frame -> stateOf(frame, index).getDirection() != barring);
        scenery.add(
                new SceneryBlockCollector()
                        .paint(mouth.shape(-0.05, 0, -0.55, half, -0.55, -half), Scenery.GO)
                        .block(lamps, object.getHeight(), top, Scenery.GO),
                admits);
        scenery.add(
                new SceneryBlockCollector()
                        .paint(mouth.moved(-0.2, 0).box(0.2, 2 * half), Scenery.STOP)
                        .block(lamps, object.getHeight(), top, Scenery.STOP),
                admits.negate());
    }

    private void machine(Geometry body) {
        double height = object.getHeight();
        LocalFrame face = front.moved(object.getDepth() / 2, 0);
        Geometry screen = face.box(0.06, 0.62 * object.getWidth());
        Geometry lamp = SceneryPolygonOperations.grown(body, -0.25 * Math.min(object.getWidth(), object.getDepth()));
        scenery.fixed
                .block(face.box(0.03, 0.78 * object.getWidth()), 0.55 * height, 0.92 * height, Scenery.METAL)
                .block(face.box(0.14, 0.5 * object.getWidth()), 0.42 * height, 0.47 * height, STEEL);
        scenery.add(
                new SceneryBlockCollector()
                        .block(screen, 0.64 * height, 0.87 * height, SCREEN)
                        .block(lamp, height, height + 0.06, Scenery.GO),
                isOpen);
        scenery.add(
                new SceneryBlockCollector()
                        .block(front.box(object.getDepth() + 0.1, 0.2 * object.getWidth()), 0, height, LETTERS)
                        .block(lamp, height, height + 0.2, Scenery.STOP),
                isOpen.negate());
    }

    /** A sign or a board, which hangs on rods if people can pass under it, and else stands on them. */
    private void panel() {
        double bottom = bottomOf(object);
        double top = object.getHeight();
        double width = object.getWidth();
        scenery.fixed.block(front.box(object.getDepth(), width), bottom, top, object.getColour());
        boolean hangs = bottom >= HEADROOM_METRES;
        for (int side = -1; side <= 1; side += 2) {
            Geometry rod = front.moved(0, side * 0.4 * width).box(0.04, 0.04);
            scenery.fixed.block(rod, hangs ? top : 0, hangs ? top + 0.9 : bottom, Scenery.METAL);
        }
        SceneryBlockCollector writing = new SceneryBlockCollector();
        int lines = Math.max(1, (int) ((top - bottom) / LINE_METRES));
        double pitch = (top - bottom) / (lines + 0.5);
        boolean departures = object.getObservable().getShowsDepartures();
        for (int line = 0; line < lines; line++) {
            double foot = bottom + (line + 0.55) * pitch;
            double words = (0.35 + 0.1 * (line * 2 % 3)) * width;
            writing.block(word(-0.44 * width, 0.14 * width), foot, foot + 0.4 * pitch, departures ? TIMES : LETTERS)
                    .block(word(-0.22 * width, words), foot, foot + 0.4 * pitch, LETTERS);
        }
        scenery.add(writing, isOpen);
    }

    /** It shows on both faces. */
    private Geometry word(double fromLeft, double length) {
        return front.moved(0, fromLeft + length / 2).box(object.getDepth() + 0.04, length);
    }
}
