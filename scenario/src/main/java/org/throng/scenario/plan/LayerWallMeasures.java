package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.LineString;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.scenario.plan.dxf.DrawnEntity;

/** The straight pieces of one layer, without its door symbols, and the measures by which walls are told. */
final class LayerWallMeasures {
    /** A longer layer is judged by so many pieces. */
    private static final int MOST_PIECES = 20_000;

    private static final double TOUCH_METRES = 0.15;
    private static final double LONG_METRES = 0.8;
    private static final double THINNEST_METRES = 0.015;
    private static final double THICKEST_METRES = 0.6;

    /** Furniture is smaller than this, and walls that hang together are larger. */
    private static final double ROOM_METRES = 3;

    private final List<LineSegment> pieces = new ArrayList<>();
    private final List<Coordinate> hinges = new ArrayList<>();
    private final Envelope bounds = new Envelope();
    private final BoxIndex index;

    LayerWallMeasures(List<DrawnEntity> entities) {
        BitSet doors = new BitSet();
        for (DoorSwings.Swing swing : DoorSwings.among(entities)) {
            if (swing.hasTheSizeOfADoor()) {
                swing.entities().forEach(doors::set);
                swing.entities()
                        .forEach(k ->
                                Optional.ofNullable(entities.get(k).centre()).ifPresent(hinges::add));
            }
        }
        for (int k = 0; k < entities.size(); k++) {
            if (!doors.get(k) && entities.get(k).kind() != DrawnEntity.Kind.WIPEOUT) {
                bounds.expandToInclude(entities.get(k).bounds());
                entities.get(k).paths().forEach(this::add);
            }
        }
        index = new BoxIndex(pieces.size(), k -> new Envelope(pieces.get(k).p0, pieces.get(k).p1));
    }

    private void add(LineString path) {
        for (int k = 1; k < path.getNumPoints() && pieces.size() < MOST_PIECES; k++) {
            pieces.add(new LineSegment(path.getCoordinateN(k - 1), path.getCoordinateN(k)));
        }
    }

    Envelope bounds() {
        return bounds;
    }

    List<Coordinate> hinges() {
        return hinges;
    }

    double metres(Predicate<LineSegment> test) {
        return pieces.stream().filter(test).mapToDouble(LineSegment::getLength).sum();
    }

    double metres() {
        return metres(any -> true);
    }

    double share(Predicate<LineSegment> test) {
        return metres(test) / Math.max(1e-9, metres());
    }

    boolean touches(Coordinate place) {
        return Arrays.stream(index.near(place.x, place.y, TOUCH_METRES))
                .anyMatch(k -> pieces.get(k).distance(place) <= TOUCH_METRES);
    }

    /** Whether another piece runs beside it, as a wall's other face does. */
    boolean isPaired(LineSegment piece) {
        Coordinate middle = piece.midPoint();
        return piece.getLength() > THICKEST_METRES / 2
                && Arrays.stream(index.near(middle.x, middle.y, THICKEST_METRES))
                        .mapToObj(pieces::get)
                        .anyMatch(other -> other.distance(middle) > THINNEST_METRES
                                && other.distance(middle) < THICKEST_METRES
                                && other.distance(middle) < piece.getLength() / 3
                                && Math.abs(other.distancePerpendicular(piece.p0)
                                                - other.distancePerpendicular(piece.p1))
                                        < THINNEST_METRES
                                && other.distancePerpendicular(middle) > 0.9 * other.distance(middle));
    }

    /** The length of the long pieces in figures of a room's size, of which chairs and desks have none. */
    double structureMetres() {
        BitSet seen = new BitSet();
        double metres = 0;
        for (int first = 0; first < pieces.size(); first = seen.nextClearBit(first)) {
            List<LineSegment> figure = new ArrayList<>(List.of(pieces.get(first)));
            seen.set(first);
            Envelope extent = new Envelope();
            for (int k = 0; k < figure.size(); k++) {
                for (Coordinate end : List.of(figure.get(k).p0, figure.get(k).p1)) {
                    extent.expandToInclude(end);
                    for (int other : index.near(end.x, end.y, TOUCH_METRES / 5)) {
                        if (!seen.get(other) && pieces.get(other).distance(end) < TOUCH_METRES / 5) {
                            seen.set(other);
                            figure.add(pieces.get(other));
                        }
                    }
                }
            }
            if (extent.maxExtent() >= ROOM_METRES) {
                metres += figure.stream()
                        .mapToDouble(LineSegment::getLength)
                        .filter(length -> length >= LONG_METRES)
                        .sum();
            }
        }
        return metres;
    }
}
