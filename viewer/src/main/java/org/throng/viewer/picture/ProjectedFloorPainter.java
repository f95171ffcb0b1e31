package org.throng.viewer.picture;

import java.util.function.DoubleBinaryOperator;
import javafx.geometry.Point3D;
import org.throng.viewer.camera.Projection;

/** Draws on the ground, whose height is given by x and y, through a projection. What lies behind the eye is cut off. */
record ProjectedFloorPainter(PixelLayer layer, Projection view, DoubleBinaryOperator ground) {
    private static final int RING_CORNERS = 32;

    void line(double x0, double y0, double x1, double y1, double pixels, int rgb, double opacity) {
        Point3D from = onGround(x0, y0);
        Point3D to = onGround(x1, y1);
        if (isSeen(from) || isSeen(to)) {
            double[] ends = new double[4];
            put(ends, 0, isSeen(from) ? from : cut(from, to));
            put(ends, 1, isSeen(to) ? to : cut(from, to));
            layer.line(ends[0], ends[1], ends[2], ends[3], pixels, rgb, opacity);
        }
    }

    /** A closed ring, given as x, y, x, y, ... */
    void outline(double[] xy, double pixels, int rgb, double opacity) {
        for (int a = 0, b = xy.length - 2; a < xy.length; b = a, a += 2) {
            line(xy[b], xy[b + 1], xy[a], xy[a + 1], pixels, rgb, opacity);
        }
    }

    /** A convex ring, given as x, y, x, y, ... */
    void fill(double[] xy, int rgb, double opacity) {
        double[] screen = new double[2 * xy.length];
        int corners = 0;
        for (int a = 0, b = xy.length - 2; a < xy.length; b = a, a += 2) {
            Point3D from = onGround(xy[b], xy[b + 1]);
            Point3D to = onGround(xy[a], xy[a + 1]);
            if (isSeen(from) != isSeen(to)) {
                put(screen, corners++, cut(from, to));
            }
            if (isSeen(to)) {
                put(screen, corners++, to);
            }
        }
        layer.fill(screen, corners, rgb, opacity);
    }

    /** A tinted disc with a rim, of at least so many pixels' radius. */
    void ring(double x, double y, double metres, double leastPixels, int rgb) {
        double radius = Math.max(metres, leastPixels * depth(onGround(x, y)) / view.focalPixels);
        double[] ring = new double[2 * RING_CORNERS];
        for (int i = 0; i < RING_CORNERS; i++) {
            ring[2 * i] = x + radius * Math.cos(2 * Math.PI * i / RING_CORNERS);
            ring[2 * i + 1] = y + radius * Math.sin(2 * Math.PI * i / RING_CORNERS);
        }
        fill(ring, rgb, 0.3);
        outline(ring, Math.max(2, leastPixels / 3), rgb, 1);
    }

    /** A strip along the ground, of a true width. */
    void strip(double x0, double y0, double x1, double y1, double metres, int rgb, double opacity) {
        double scale = metres / 2 / Math.max(1e-6, Math.hypot(x1 - x0, y1 - y0));
        double leftX = (y0 - y1) * scale;
        double leftY = (x1 - x0) * scale;
        double[] corners = {
            x0 - leftX, y0 - leftY, x1 - leftX, y1 - leftY, x1 + leftX, y1 + leftY, x0 + leftX, y0 + leftY
        };
        fill(corners, rgb, opacity);
    }

    private Point3D onGround(double x, double y) {
        return new Point3D(x, y, ground.applyAsDouble(x, y));
    }

    private double depth(Point3D point) {
        return view.depth(point.getX(), point.getY(), point.getZ());
    }

    private boolean isSeen(Point3D point) {
        return depth(point) >= view.nearDepth;
    }

    private Point3D cut(Point3D from, Point3D to) {
        return from.interpolate(to, (view.nearDepth - depth(from)) / (depth(to) - depth(from)));
    }

    private void put(double[] screen, int corner, Point3D point) {
        double depth = depth(point);
        screen[2 * corner] = view.screenX(point.getX(), point.getY(), depth);
        screen[2 * corner + 1] = view.screenY(point.getX(), point.getY(), point.getZ(), depth);
    }
}
