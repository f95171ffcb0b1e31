package org.throng.viewer.scenery;

import java.util.List;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.CrossingSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.SignalPhase;
import org.throng.proto.StreetsBoard;
import org.throng.proto.StreetsSpec;
import org.throng.recording.frames.Frame;

/** The looks of roads, kerbs, crossings and signals. */
final class RoadScenery {
    private static final int ASPHALT = 0x70757D;
    private static final int KERB = 0xB4B6B8;
    private static final int ZEBRA = 0xF4F4F0;
    private static final int FLASHING = 0xF5B400;
    private static final double KERB_METRES = 0.22;
    private static final double STRIPE_METRES = 0.5;
    private static final double BAND_METRES = 0.25;

    private RoadScenery() {}

    static void build(Scenery scenery, StreetsSpec streets, int level) {
        List<CrossingSpec> crossings = streets.getCrossingsList().stream()
                .filter(crossing -> crossing.getArea().getLevel() == level)
                .toList();
        Geometry crossed = SceneryPolygonOperations.union(crossings.stream()
                .map(crossing -> SceneryPolygonOperations.of(crossing.getArea()))
                .toList());
        Geometry roads = SceneryPolygonOperations.union(streets.getRoadsList().stream()
                .filter(road -> road.getLevel() == level)
                .map(SceneryPolygonOperations::of)
                .toList());
        Geometry kerbs = SceneryPolygonOperations.minus(
                SceneryPolygonOperations.minus(SceneryPolygonOperations.grown(roads, KERB_METRES), roads),
                SceneryPolygonOperations.grown(crossed, 2 * KERB_METRES));
        scenery.fixed.paint(roads, ASPHALT).paint(crossed, ASPHALT).block(kerbs, 0, 0.07, KERB);
        crossings.forEach(crossing -> stripes(scenery, crossing));
        for (int signal = 0; signal < streets.getSignalsCount(); signal++) {
            signal(scenery, crossings, signal);
        }
    }

    private static void stripes(Scenery scenery, CrossingSpec crossing) {
        Geometry area = SceneryPolygonOperations.of(crossing.getArea());
        Coordinate middle = area.getEnvelopeInternal().centre();
        LocalFrame across = new LocalFrame(middle.x, middle.y, crossing.getAlongX(), crossing.getAlongY());
        Geometry inner = SceneryPolygonOperations.grown(area, -BAND_METRES);
        int stripes = (int) (across.halfLength(area) / (2 * STRIPE_METRES));
        for (int stripe = -stripes; stripe <= stripes; stripe++) {
            Geometry bar = across.moved(2 * stripe * STRIPE_METRES, 0).box(STRIPE_METRES, 2 * across.halfWidth(area));
            scenery.fixed.paint(SceneryPolygonOperations.within(bar, inner), ZEBRA);
        }
    }

    /** Lamps on posts, and a band along each kerb by which the phase can be read from far off and from above. */
    private static void signal(Scenery scenery, List<CrossingSpec> crossings, int signal) {
        SceneryBlockCollector green = new SceneryBlockCollector();
        SceneryBlockCollector flashing = new SceneryBlockCollector();
        SceneryBlockCollector red = new SceneryBlockCollector();
        SceneryBlockCollector greenLamps = new SceneryBlockCollector();
        List<LineSpec> kerbs = crossings.stream()
                .filter(crossing -> crossing.getSignal() == signal)
                .flatMap(crossing -> crossing.getKerbsList().stream())
                .toList();
        for (LineSpec kerb : kerbs) {
            Geometry band = SceneryPolygonOperations.beside(kerb, BAND_METRES);
            green.paint(band, Scenery.GO);
            flashing.paint(band, FLASHING);
            red.paint(band, Scenery.STOP);
            for (LocalFrame post : List.of(
                    LocalFrame.at(new Coordinate(kerb.getX0(), kerb.getY0())),
                    LocalFrame.at(new Coordinate(kerb.getX1(), kerb.getY1())))) {
                scenery.fixed
                        .block(post.box(0.1, 0.1), 0, 2.3, Scenery.METAL)
                        .block(post.box(0.3, 0.3), 2.3, 3.1, Scenery.METAL);
                greenLamps.block(post.disc(0.24), 2.38, 2.66, Scenery.GO);
                red.block(post.disc(0.24), 2.74, 3.02, Scenery.STOP);
            }
        }
        Predicate<Frame> isGreen = shows(signal, SignalPhase.SIGNAL_PHASE_GREEN);
        Predicate<Frame> isFlashing = shows(signal, SignalPhase.SIGNAL_PHASE_FLASHING);
        scenery.add(green, isGreen);
        scenery.add(flashing, isFlashing);
        scenery.add(red, shows(signal, SignalPhase.SIGNAL_PHASE_RED));
        scenery.add(greenLamps, isGreen.or(isFlashing.and(frame -> frame.seconds() % 1 < 0.5)));
    }

    private static Predicate<Frame> shows(int signal, SignalPhase phase) {
        return frame -> {
            StreetsBoard board = frame.board().getStreets();
            return signal < board.getPhasesCount() && board.getPhases(signal) == phase;
        };
    }
}
