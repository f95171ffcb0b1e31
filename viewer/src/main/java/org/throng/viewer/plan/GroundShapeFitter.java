package org.throng.viewer.plan;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Polygon;
import org.throng.proto.HeightMap;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.Ring;
import org.throng.proto.Triangles;

/** The height of a level's ground, and shapes cut finely enough to lie on it. A lift's is that of its lowest stop. */
public final class GroundShapeFitter {
    private static final double MOST_CELLS_A_SIDE = 160;

    private final LevelSpec level;
    /** Infinite where the ground is a plane. */
    private final double cellMetres;

    GroundShapeFitter(LevelSpec level) {
        this.level = level;
        HeightMap map = level.getHeightMap();
        Extent box = Extent.of(level.getRingsList());
        cellMetres = level.hasHeightMap()
                ? Math.max(
                        Math.max(box.width(), box.height()) / MOST_CELLS_A_SIDE,
                        Math.min(1, (map.getX1() - map.getX0()) / map.getColumns()))
                : Double.POSITIVE_INFINITY;
    }

    public double heightAt(double x, double y) {
        return LevelHeightsAndStoreys.heightAt(level, x, y);
    }

    /** On terrain, cut along the lines of one grid, so that neighbouring pieces meet with no crack. */
    public Triangles fitted(Triangles triangles) {
        if (!level.hasHeightMap()) {
            return triangles;
        }
        Triangles.Builder pieces = Triangles.newBuilder();
        for (int first = 0; first < triangles.getCornersCount(); first += 3) {
            List<double[]> triangle = triangles.getCornersList().subList(first, first + 3).stream()
                    .map(point -> new double[] {triangles.getXy(2 * point), triangles.getXy(2 * point + 1)})
                    .toList();
            for (List<double[]> strip : strips(triangle, 0)) {
                strips(strip, 1).forEach(piece -> addFan(pieces, piece));
            }
        }
        return pieces.build();
    }

    private List<List<double[]>> strips(List<double[]> convex, int axis) {
        List<List<double[]>> strips = new ArrayList<>();
        List<double[]> rest = convex;
        double least = convex.stream().mapToDouble(point -> point[axis]).min().orElse(0);
        for (long line = (long) Math.floor(least / cellMetres) + 1; rest.size() >= 3; line++) {
            strips.add(side(rest, axis, line * cellMetres, -1));
            rest = side(rest, axis, line * cellMetres, 1);
        }
        return strips;
    }

    private static List<double[]> side(List<double[]> convex, int axis, double at, int sign) {
        List<double[]> kept = new ArrayList<>();
        double[] from = convex.get(convex.size() - 1);
        for (double[] to : convex) {
            boolean inside = sign * (to[axis] - at) > 0;
            if (inside != (sign * (from[axis] - at) > 0)) {
                double along = (at - from[axis]) / (to[axis] - from[axis]);
                kept.add(new double[] {from[0] + along * (to[0] - from[0]), from[1] + along * (to[1] - from[1])});
            }
            if (inside) {
                kept.add(to);
            }
            from = to;
        }
        return kept;
    }

    private static void addFan(Triangles.Builder pieces, List<double[]> convex) {
        int first = pieces.getXyCount() / 2;
        convex.forEach(point -> pieces.addXy(point[0]).addXy(point[1]));
        for (int corner = 2; corner < convex.size(); corner++) {
            pieces.addCorners(first).addCorners(first + corner - 1).addCorners(first + corner);
        }
    }

    public Ring fitted(Ring ring) {
        if (!level.hasHeightMap()) {
            return ring;
        }
        Ring.Builder fine = Ring.newBuilder();
        for (int at = 0; at < ring.getXyCount(); at += 2) {
            double dx = ring.getXy((at + 2) % ring.getXyCount()) - ring.getXy(at);
            double dy = ring.getXy((at + 3) % ring.getXyCount()) - ring.getXy(at + 1);
            int pieces = 1 + (int) (Math.hypot(dx, dy) / Math.max(1, cellMetres));
            for (int piece = 0; piece < pieces; piece++) {
                fine.addXy(ring.getXy(at) + dx * piece / pieces).addXy(ring.getXy(at + 1) + dy * piece / pieces);
            }
        }
        return fine.build();
    }

    public Polygon fitted(Polygon footprint) {
        return level.hasHeightMap() && Densifier.densify(footprint, 2 * cellMetres) instanceof Polygon fine
                ? fine
                : footprint;
    }
}
