package org.throng.viewer.picture;

import org.throng.viewer.camera.Projection;

/** Draws on a floor, in metres, through a projection. What lies behind the eye is cut off. */
record FloorPen(PixelLayer layer, Projection view, double z) {
    void line(double x0, double y0, double x1, double y1, double pixels, int rgb, double opacity) {
        double depth0 = view.depth(x0, y0, z);
        double depth1 = view.depth(x1, y1, z);
        if (depth0 < view.nearDepth) {
            if (depth1 >= view.nearDepth) {
                line(x1, y1, x0, y0, pixels, rgb, opacity);
            }
            return;
        }
        double along = depth1 < view.nearDepth ? (view.nearDepth - depth0) / (depth1 - depth0) : 1;
        double x = x0 + (x1 - x0) * along;
        double y = y0 + (y1 - y0) * along;
        double depth = Math.max(depth1, view.nearDepth);
        layer.line(
                view.screenX(x0, y0, depth0),
                view.screenY(x0, y0, z, depth0),
                view.screenX(x, y, depth),
                view.screenY(x, y, z, depth),
                pixels,
                rgb,
                opacity);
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
            double from = view.depth(xy[b], xy[b + 1], z);
            double to = view.depth(xy[a], xy[a + 1], z);
            if ((from < view.nearDepth) != (to < view.nearDepth)) {
                double along = (view.nearDepth - from) / (to - from);
                put(screen, corners++, xy[b] + (xy[a] - xy[b]) * along, xy[b + 1] + (xy[a + 1] - xy[b + 1]) * along);
            }
            if (to >= view.nearDepth) {
                put(screen, corners++, xy[a], xy[a + 1]);
            }
        }
        layer.fill(screen, corners, rgb, opacity);
    }

    private void put(double[] screen, int corner, double x, double y) {
        double depth = view.depth(x, y, z);
        screen[2 * corner] = view.screenX(x, y, depth);
        screen[2 * corner + 1] = view.screenY(x, y, z, depth);
    }
}
