package org.throng.scenario.plan;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.throng.scenario.plan.dxf.DrawnEntity;

/**
 * Makes solid walls of lines as architects draw them. Loose ends are joined across small gaps, which also caps double
 * lines; the narrow faces that result are the insides of walls and pillars; any other line is a thin wall by itself.
 */
final class WallsFromLines {
    /** No door is narrower, and few walls are thicker. */
    static final double USUAL_GAP_METRES = 0.4;

    /** Nothing that is closed all round and narrower than this is a room. */
    private static final double NARROWEST_ROOM_METRES = 0.5;

    private WallsFromLines() {}

    /** The pieces may overlap. */
    static List<Geometry> solids(List<DrawnEntity> entities, double gapMetres) {
        List<Geometry> solids = new ArrayList<>();
        List<LineString> lines = new ArrayList<>();
        for (DrawnEntity drawn : entities) {
            solids.addAll(
                    drawn.kind() == DrawnEntity.Kind.FILL
                            ? List.of(EnclosedShapes.fill(drawn))
                            : EnclosedShapes.band(drawn));
            lines.addAll(drawn.paths());
        }
        LineNetworkPolygonizer linework = new LineNetworkPolygonizer(lines, gapMetres);
        double thickest = Math.max(NARROWEST_ROOM_METRES, gapMetres);
        List<Polygon> insides = linework.faces().stream()
                .filter(face -> isNarrow(face, thickest))
                .toList();
        solids.addAll(insides);
        linework.besides(insides)
                .forEach(line -> solids.add(EnclosedShapes.thickened(line, EnclosedShapes.HAIRLINE_METRES)));
        return solids;
    }

    /** By its mean width. The circle spares a hall that is narrow on average only because of its rows of seats. */
    private static boolean isNarrow(Polygon face, double widthMetres) {
        return 2 * face.getArea() / face.getLength() < widthMetres
                && (face.getArea() < Math.PI * widthMetres * widthMetres
                        || MaximumInscribedCircle.getRadiusLine(face, widthMetres / 2)
                                        .getLength()
                                < widthMetres);
    }
}
