package org.throng.viewer.figures;

import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import org.throng.viewer.looks.BodyPart;
import org.throng.viewer.looks.PersonPalette;

/**
 * A paint as a tiny texture: a swatch for each body part, and below them a soft shadow. So one mesh serves every
 * outfit, and a hat that is not worn is a clear swatch.
 */
public final class PaintTexture {
    /** Where the shadow's square starts and ends, in both directions. */
    static final double SHADOW_FROM = 0.27;

    static final double SHADOW_TO = 0.98;

    private static final int SIZE = 64;
    private static final int SWATCH = 4;

    private PaintTexture() {}

    static double u(BodyPart part) {
        return (PersonPalette.slot(part) + 0.5) * SWATCH / SIZE;
    }

    static double v() {
        return 0.5 * SWATCH / SIZE;
    }

    public static Image of(int paint) {
        WritableImage image = new WritableImage(SIZE, SIZE);
        for (BodyPart part : BodyPart.values()) {
            for (int i = 0; i < SWATCH * SWATCH; i++) {
                image.getPixelWriter()
                        .setArgb(
                                PersonPalette.slot(part) * SWATCH + i % SWATCH,
                                i / SWATCH,
                                PersonPalette.argb(paint, part));
            }
        }
        double middle = (SHADOW_FROM + SHADOW_TO) / 2 * SIZE;
        double radius = (SHADOW_TO - SHADOW_FROM) / 2 * SIZE;
        for (int y = SWATCH; y < SIZE; y++) {
            for (int x = 0; x < SIZE; x++) {
                double inside = Math.max(0, 1 - Math.pow(Math.hypot(x + 0.5 - middle, y + 0.5 - middle) / radius, 2));
                image.getPixelWriter().setArgb(x, y, (int) (105 * inside * inside) << 24);
            }
        }
        return image;
    }
}
