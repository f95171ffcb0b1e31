package org.throng.viewer.figures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import org.throng.viewer.looks.BodyPart;
import org.throng.viewer.looks.PersonPalette;

/** Small pictures of a person in every paint, seen from several heights, for people too far off to show a heading. */
public final class SpriteSheet {
    /** The size of what a picture shows. The person fits the triangle from its bottom edge to the middle of its top. */
    public static final double WIDTH_METRES = 1.25;

    public static final double HEIGHT_METRES = 3.25;

    /** The point so high above the feet is seen {@link #ANCHOR_METRES} above the picture's bottom, in every view. */
    public static final double MIDDLE_HEIGHT = 0.85;

    public static final double ANCHOR_METRES = 1;

    private static final double SHADOW_RADIUS = 0.42;
    private static final int VIEWS = 6;
    private static final int WIDTH = 20;
    private static final int HEIGHT = 52;
    private static final int SHEET = 2048;
    private static final int SHEET_HEIGHT = 1024;
    private static final int COLUMNS = SHEET / WIDTH;

    /** A picture's size in texture coordinates. */
    public static final float U_SIZE = (float) WIDTH / SHEET;

    public static final float V_SIZE = (float) HEIGHT / SHEET_HEIGHT;

    private record Ball(BodyPart part, double across, double z, double radius) {}

    private SpriteSheet() {}

    /** The picture for a paint seen from an angle above the horizon, whose sine is given. */
    public static int picture(int paint, double sineOfElevation) {
        return paint * VIEWS + Math.max(0, Math.min(VIEWS - 1, (int) (sineOfElevation * sineOfElevation * VIEWS)));
    }

    public static float u(int picture) {
        return (picture % COLUMNS) * U_SIZE;
    }

    public static float v(int picture) {
        int row = picture / COLUMNS;
        return row * V_SIZE;
    }

    public static Image draw() {
        int[] sheet = new int[SHEET * SHEET_HEIGHT];
        List<Ball> body = body();
        for (int view = 0; view < VIEWS; view++) {
            BodyPart[] parts = new BodyPart[WIDTH * HEIGHT];
            double[] light = new double[WIDTH * HEIGHT];
            double upright = Math.sqrt(1 - (view + 0.5) / VIEWS);
            int[] shadow = IntStream.range(0, parts.length)
                    .map(i -> shadow(i, upright))
                    .toArray();
            body.forEach(ball -> stamp(ball, upright, parts, light));
            for (int paint = 0; paint < PersonPalette.COUNT; paint++) {
                int picture = paint * VIEWS + view;
                int corner = picture / COLUMNS * HEIGHT * SHEET + picture % COLUMNS * WIDTH;
                for (int i = 0; i < parts.length; i++) {
                    sheet[corner + i / WIDTH * SHEET + i % WIDTH] =
                            parts[i] == null ? shadow[i] : shade(PersonPalette.argb(paint, parts[i]), light[i]);
                }
            }
        }
        WritableImage image = new WritableImage(SHEET, SHEET_HEIGHT);
        image.getPixelWriter().setPixels(0, 0, SHEET, SHEET_HEIGHT, PixelFormat.getIntArgbInstance(), sheet, 0, SHEET);
        return image;
    }

    /** From the feet up, which is from back to front for an eye above. */
    private static List<Ball> body() {
        List<Ball> balls = new ArrayList<>(
                Arrays.asList(new Ball(BodyPart.SKIN, 0, 1.59, 0.095), new Ball(BodyPart.HAIR, 0, 1.68, 0.09)));
        for (int step = 0; step <= 12; step++) {
            double along = step / 12.0;
            balls.add(new Ball(BodyPart.TOP, 0, 0.98 + 0.38 * along, 0.135));
            for (int side = -1; side <= 1; side += 2) {
                balls.add(new Ball(
                        along < 0.5 ? BodyPart.SHINS : BodyPart.THIGHS,
                        side * (0.1 - 0.04 * along),
                        0.06 + 0.82 * along,
                        0.05 + 0.03 * along));
                balls.add(new Ball(BodyPart.TOP, side * (0.19 - 0.06 * along), 0.92 + 0.46 * along, 0.05));
            }
        }
        balls.sort(Comparator.comparingDouble(Ball::z));
        return balls;
    }

    /** Metres to the right of the picture's middle. */
    private static double across(int pixel) {
        return ((pixel % WIDTH + 0.5) / WIDTH - 0.5) * WIDTH_METRES;
    }

    /** Metres above where a point of this height is seen. */
    private static double above(int pixel, double z, double upright) {
        int row = pixel / WIDTH;
        return (1 - (row + 0.5) / HEIGHT) * HEIGHT_METRES - ANCHOR_METRES - (z - MIDDLE_HEIGHT) * upright;
    }

    private static int shadow(int pixel, double upright) {
        double along = above(pixel, 0, upright) / Math.sqrt(1 - upright * upright);
        double inside = Math.max(0, 1 - Math.pow(Math.hypot(across(pixel), along) / SHADOW_RADIUS, 2));
        return (int) (95 * inside * inside) << 24;
    }

    private static void stamp(Ball ball, double upright, BodyPart[] parts, double[] light) {
        for (int i = 0; i < parts.length; i++) {
            double across = across(i) - ball.across();
            double up = above(i, ball.z(), upright);
            if (Math.hypot(across, up) <= ball.radius()) {
                parts[i] = ball.part();
                light[i] = 0.84 + 0.1 * (up - across) / ball.radius();
            }
        }
    }

    private static int shade(int argb, double light) {
        int shaded = 0xFF000000;
        for (int shift = 0; shift < 24; shift += 8) {
            shaded |= (int) Math.min(255, ((argb >> shift) & 255) * light) << shift;
        }
        return shaded;
    }
}
