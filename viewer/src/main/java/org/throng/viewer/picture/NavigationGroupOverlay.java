package org.throng.viewer.picture;

import org.throng.proto.Triangles;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.plan.NavigationGroupShapes;
import org.throng.viewer.plan.ViewedWorld;

/** Draws a level's navigation groups, its zones by kind, or the groups' borders within the zones. */
final class NavigationGroupOverlay {
    private static final int BORDER = 0x1B222D;

    private NavigationGroupOverlay() {}

    static void draw(ProjectedFloorPainter pen, ViewedWorld.Level level, boolean groups, boolean zones) {
        Triangles mesh = level.atlas().mesh();
        double[] corners = new double[6];
        for (NavigationGroupShapes.Cell cell : level.atlas().cells()) {
            for (int at = 0; at < corners.length; at++) {
                corners[at] = mesh.getXy(2 * mesh.getCorners(3 * cell.triangle() + at / 2) + at % 2);
            }
            int category = zones ? cell.zoneKind().getNumber() : cell.group();
            pen.fill(corners, PersonPalette.rgb(PersonPalette.category(category)), 0.3);
        }
        for (NavigationGroupShapes.Edge edge : level.atlas().edges()) {
            boolean isBold = zones && edge.partsZones();
            if (isBold || groups) {
                pen.line(edge.x0(), edge.y0(), edge.x1(), edge.y1(), isBold ? 2 : 1, BORDER, isBold ? 0.8 : 0.5);
            }
        }
    }
}
