package org.throng.scenario.plan;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.throng.proto.BadInputException;

/** Reads a picture as a floor: dark is wall, light or transparent is floor. Its lower left corner is the origin. */
final class PngPlanReader {
    /** Just enough to take the steps out of a slanted wall. */
    private static final double SMOOTHING_PIXELS = 0.95;

    /** Larger pixels are meant as squares. */
    private static final double LARGEST_SMOOTHED_METRES = 0.25;

    private PngPlanReader() {}

    static Geometry read(byte[] content, double metresPerPixel) {
        RasterPlan pixels = pixels(content);
        boolean smoothed = metresPerPixel <= LARGEST_SMOOTHED_METRES;
        if (smoothed) {
            pixels.sealDiagonals();
        }
        Geometry floor = pixels.trace();
        if (floor.isEmpty()) {
            throw new BadInputException("the picture is dark all over; dark is wall and light is floor");
        }
        return PolygonOperations.scale(
                smoothed ? TopologyPreservingSimplifier.simplify(floor, SMOOTHING_PIXELS) : floor, metresPerPixel);
    }

    private static RasterPlan pixels(byte[] content) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            reader.setInput(in, true, true);
            // Before the picture is unpacked, which a small file can make very large.
            RasterPlan pixels = new RasterPlan(reader.getWidth(0), reader.getHeight(0));
            BufferedImage image = reader.read(0);
            for (int y = 0; y < image.getHeight(); y++) {
                for (int x = 0; x < image.getWidth(); x++) {
                    pixels.set(x, image.getHeight() - 1 - y, isLight(image, x, y));
                }
            }
            return pixels;
        } catch (IOException damaged) {
            throw new BadInputException("the PNG is damaged or cut off (" + damaged.getMessage() + ")");
        } finally {
            reader.dispose();
        }
    }

    private static boolean isLight(BufferedImage image, int x, int y) {
        int argb = image.getRGB(x, y);
        double brightness;
        if (image.getColorModel().getColorSpace().getType() == ColorSpace.TYPE_GRAY) {
            // Java takes grey to be linear, and would show the file's dark grey as a light one.
            brightness = image.getRaster().getSample(x, y, 0)
                    / ((1 << image.getColorModel().getComponentSize(0)) - 1.0);
        } else {
            brightness = (0.299 * ((argb >> 16) & 0xFF) + 0.587 * ((argb >> 8) & 0xFF) + 0.114 * (argb & 0xFF)) / 0xFF;
        }
        return (1 - brightness) * (argb >>> 24) / 0xFF < 0.5;
    }
}
