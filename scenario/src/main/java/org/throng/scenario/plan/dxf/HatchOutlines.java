package org.throng.scenario.plan.dxf;

import java.util.List;
import org.locationtech.jts.geom.Coordinate;

/** Draws the boundary loops of a HATCH. */
final class HatchOutlines {
    private static final int STYLE = 75;
    private static final int LOOP = 92;
    private static final int EDGE = 72;

    // The flags of a loop.
    private static final int EXTERNAL = 1;
    private static final int POLYLINE = 2;
    private static final int TEXT_BOX = 8;
    private static final int OUTERMOST = 16;

    private HatchOutlines() {}

    static List<CurveFlattener> loops(DxfEntity hatch, AffineTransform3D toMetres) {
        // The pattern and the seed points, which follow the style, use the same codes as the loops.
        List<DxfEntity> loops = hatch.before(STYLE).split(LOOP);
        // The styles "outer" and "ignore" fill over some islands or all.
        int style = (int) hatch.number(STYLE, 0);
        int counting = style == 1 ? EXTERNAL | OUTERMOST : EXTERNAL;
        boolean allCount = style == 0 || loops.stream().noneMatch(loop -> loop.hasFlag(LOOP, counting));
        return loops.stream()
                .filter(loop -> !loop.hasFlag(LOOP, TEXT_BOX) && (allCount || loop.hasFlag(LOOP, counting)))
                .map(loop -> loop(loop, toMetres))
                .toList();
    }

    private static CurveFlattener loop(DxfEntity loop, AffineTransform3D toMetres) {
        CurveFlattener pen = new CurveFlattener(toMetres);
        if (loop.hasFlag(LOOP, POLYLINE)) {
            return pen.polyline(loop.split(10), true);
        }
        loop.split(EDGE).forEach(edge -> pen.follow(edge(edge, new CurveFlattener(toMetres))));
        return pen.close();
    }

    private static CurveFlattener edge(DxfEntity edge, CurveFlattener pen) {
        return switch ((int) edge.number(EDGE, 0)) {
            case 1 -> pen.lineTo(edge.point(10)).lineTo(edge.point(11));
            case 2 -> ellipse(edge, new Coordinate(edge.number(40, 0), 0, 0), 1, pen);
            case 3 -> ellipse(edge, edge.point(11), edge.number(40, 1), pen);
            case 4 -> Splines.draw(edge, 94, 42, pen);
            default ->
                throw edge.head()
                        .mistake("a HATCH has an edge of the unknown type "
                                + DxfTag.shown(edge.head().value()));
        };
    }

    /** The angles of a clockwise edge are measured clockwise. They are true angles, not an ellipse's parameters. */
    private static CurveFlattener ellipse(DxfEntity edge, Coordinate major, double ratio, CurveFlattener pen) {
        double turn = edge.number(73, 1) == 0 ? -ratio : ratio;
        Coordinate minor = new Coordinate(-turn * major.y, turn * major.x, 0);
        return pen.ellipse(
                edge.point(10),
                major,
                minor,
                parameter(edge.radians(50, 0), ratio),
                parameter(edge.radians(51, 360), ratio));
    }

    private static double parameter(double radians, double ratio) {
        return StrictMath.atan2(StrictMath.sin(radians), ratio * StrictMath.cos(radians));
    }
}
