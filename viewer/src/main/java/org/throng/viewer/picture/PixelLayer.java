package org.throng.viewer.picture;

import java.nio.IntBuffer;
import java.util.Arrays;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelBuffer;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.jspecify.annotations.Nullable;

/**
 * A clear picture of the view's size that is painted pixel by pixel. A hundred thousand marks cost here what a thousand
 * cost as nodes or canvas calls. Colours are RGB, and opacities run from 0 to 1.
 */
public final class PixelLayer {
    private static final int CIRCLE_PIECES = 24;

    private final ImageView node = new ImageView();
    private @Nullable PixelBuffer<IntBuffer> shown;
    /** Apart from what is shown, since the render thread may still be reading that. Premultiplied ARGB. */
    private int[] pixels = new int[0];

    private int width;
    private int height;
    /** The rows painted since {@link #begin}, and those painted before it. Only they are cleared and uploaded. */
    private final Rows painted = new Rows();

    private final Rows stale = new Rows();

    private static final class Rows {
        int first = Integer.MAX_VALUE;
        int end;

        void include(int firstRow, int endRow) {
            if (firstRow < endRow) {
                first = Math.min(first, firstRow);
                end = Math.max(end, endRow);
            }
        }

        void clear() {
            first = Integer.MAX_VALUE;
            end = 0;
        }

        boolean isEmpty() {
            return first >= end;
        }
    }

    public ImageView node() {
        return node;
    }

    public void begin(int newWidth, int newHeight) {
        stale.clear();
        if (newWidth == width && newHeight == height) {
            if (!painted.isEmpty()) {
                Arrays.fill(pixels, painted.first * width, painted.end * width, 0);
            }
            stale.include(painted.first, painted.end);
            painted.clear();
            return;
        }
        painted.clear();
        width = newWidth;
        height = newHeight;
        pixels = new int[width * height];
        shown = new PixelBuffer<>(
                width, height, IntBuffer.allocate(pixels.length), PixelFormat.getIntArgbPreInstance());
        node.setImage(new WritableImage(shown));
    }

    public void show() {
        stale.include(painted.first, painted.end);
        if (shown != null && !stale.isEmpty()) {
            shown.updateBuffer(buffer -> {
                int rows = stale.end - stale.first;
                buffer.getBuffer().put(stale.first * width, pixels, stale.first * width, rows * width);
                return new Rectangle2D(0, stale.first, width, rows);
            });
        }
    }

    /** An opaque, upright box of whole pixels. */
    public void box(int left, int top, int wide, int tall, int rgb) {
        int firstX = Math.max(0, left);
        int endX = Math.min(width, left + wide);
        int endY = Math.min(height, top + tall);
        painted.include(Math.max(0, top), endY);
        for (int x = firstX; x < endX; x++) {
            for (int y = Math.max(0, top); y < endY; y++) {
                pixels[y * width + x] = 0xFF000000 | rgb;
            }
        }
    }

    public void disc(double middleX, double middleY, double radius, int rgb) {
        painted.include(0, height);
        int lastX = Math.min(width - 1, (int) (middleX + radius + 0.5));
        int lastY = Math.min(height - 1, (int) (middleY + radius + 0.5));
        for (int y = Math.max(0, (int) (middleY - radius - 0.5)); y <= lastY; y++) {
            for (int x = Math.max(0, (int) (middleX - radius - 0.5)); x <= lastX; x++) {
                double across = x + 0.5 - middleX;
                double down = y + 0.5 - middleY;
                blend(y * width + x, rgb, radius + 0.5 - Math.sqrt(across * across + down * down));
            }
        }
    }

    public void circle(double middleX, double middleY, double radius, int rgb) {
        for (int piece = 0; piece < CIRCLE_PIECES; piece++) {
            double from = 2 * Math.PI * piece / CIRCLE_PIECES;
            double to = 2 * Math.PI * (piece + 1) / CIRCLE_PIECES;
            line(
                    middleX + radius * Math.cos(from),
                    middleY + radius * Math.sin(from),
                    middleX + radius * Math.cos(to),
                    middleY + radius * Math.sin(to),
                    2,
                    rgb,
                    1);
        }
    }

    /** A line with soft edges, after Wu. Its ends may lie far off the layer. */
    public void line(double x0, double y0, double x1, double y1, double thickness, int rgb, double opacity) {
        painted.include(0, height);
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
            stroke(y0, x0, y1, x1, true, thickness, rgb, opacity);
        } else if (x1 != x0) {
            stroke(x0, y0, x1, y1, false, thickness, rgb, opacity);
        }
    }

    /** Walks along the line's longer direction {@code a}, and covers a few pixels of {@code b} at each step. */
    private void stroke(
            double a0, double b0, double a1, double b1, boolean steep, double thickness, int rgb, double opacity) {
        double slope = (b1 - b0) / (a1 - a0);
        double half = thickness / 2 * Math.sqrt(1 + slope * slope);
        int lastB = (steep ? width : height) - 1;
        int endA = (int) Math.min(steep ? height : width, Math.max(a0, a1) + 0.5);
        for (int a = (int) Math.max(0, Math.min(a0, a1) + 0.5); a < endA; a++) {
            double middle = b0 + (a + 0.5 - a0) * slope;
            int endB = Math.min(lastB, (int) (middle + half));
            for (int b = Math.max(0, (int) (middle - half)); b <= endB; b++) {
                double cover = Math.min(b + 1, middle + half) - Math.max(b, middle - half);
                blend(steep ? a * width + b : b * width + a, rgb, cover * opacity);
            }
        }
    }

    /** A convex polygon of so many corners, given as x, y, x, y, ... */
    public void fill(double[] xy, int corners, int rgb, double opacity) {
        double top = height;
        double bottom = 0;
        for (int corner = 0; corner < corners; corner++) {
            top = Math.min(top, xy[2 * corner + 1]);
            bottom = Math.max(bottom, xy[2 * corner + 1]);
        }
        int firstY = (int) Math.max(0, top);
        int endY = (int) Math.min(height, bottom + 1);
        painted.include(firstY, endY);
        for (int y = firstY; y < endY; y++) {
            double left = width;
            double right = 0;
            for (int a = 0, b = 2 * corners - 2; a < 2 * corners; b = a, a += 2) {
                if ((xy[a + 1] <= y + 0.5) != (xy[b + 1] <= y + 0.5)) {
                    double x = xy[a] + (y + 0.5 - xy[a + 1]) / (xy[b + 1] - xy[a + 1]) * (xy[b] - xy[a]);
                    left = Math.min(left, x);
                    right = Math.max(right, x);
                }
            }
            int end = (int) Math.min(width, right + 0.5);
            for (int x = (int) Math.max(0, left + 0.5); x < end; x++) {
                blend(y * width + x, rgb, opacity);
            }
        }
    }

    private void blend(int at, int rgb, double opacity) {
        int over = Math.min(256, (int) (opacity * 256));
        if (over > 0) {
            // Two channels at a time.
            int under = pixels[at];
            int redBlue = (rgb & 0xFF00FF) * over + (under & 0xFF00FF) * (256 - over);
            int alphaGreen = (0xFF0000 | ((rgb >> 8) & 0xFF)) * over + ((under >>> 8) & 0xFF00FF) * (256 - over);
            pixels[at] = (alphaGreen & 0xFF00FF00) | ((redBlue >>> 8) & 0xFF00FF);
        }
    }
}
