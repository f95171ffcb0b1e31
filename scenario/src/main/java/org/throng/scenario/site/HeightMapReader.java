package org.throng.scenario.site;

import java.awt.image.BufferedImage;
import java.io.IOException;
import javax.imageio.ImageIO;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.throng.proto.BadInputException;
import org.throng.proto.HeightMap;
import org.throng.scenario.plan.LevelPlan;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads a level's {@code heightMap}: a picture stretched over a box, from black at {@code min} to white at {@code max}. */
final class HeightMapReader {
    /** A larger picture is sampled. The ground needs no more to be drawn. */
    private static final int MOST_POINTS_A_SIDE = 513;

    private static final long MOST_PIXELS = 64_000_000;

    private HeightMapReader() {}

    /** {@code floor} is the box that it covers unless it names one, and is in the user's coordinates. */
    static HeightMap read(YamlValue item, ScenarioFiles files, Envelope floor, Coordinate origin) {
        YamlFields fields = item.fields("file", "box", "min", "max");
        Envelope box = fields.optional("box")
                .map(LevelPlan::box)
                .map(Geometry::getEnvelopeInternal)
                .orElse(floor);
        double min = fields.number("min", -1e4, 1e4, 0);
        double max = fields.required("max").number(min, 1e4);
        YamlValue file = fields.required("file");
        String path = file.text();
        BufferedImage image = file.blame(() -> decode(path, files.read(path)));
        int columns = Math.max(2, Math.min(MOST_POINTS_A_SIDE, image.getWidth()));
        int rows = Math.max(2, Math.min(MOST_POINTS_A_SIDE, image.getHeight()));
        HeightMap.Builder map = HeightMap.newBuilder()
                .setX0(box.getMinX() - origin.x)
                .setY0(box.getMinY() - origin.y)
                .setX1(box.getMaxX() - origin.x)
                .setY1(box.getMaxY() - origin.y)
                .setColumns(columns);
        for (int row = rows - 1; row >= 0; row--) {
            for (int column = 0; column < columns; column++) {
                double grey = grey(
                        image,
                        column * (image.getWidth() - 1) / (columns - 1),
                        row * (image.getHeight() - 1) / (rows - 1));
                map.addHeights((float) (min + grey * (max - min)));
            }
        }
        return map.build();
    }

    private static BufferedImage decode(String path, byte[] content) {
        try (javax.imageio.stream.ImageInputStream in =
                new javax.imageio.stream.MemoryCacheImageInputStream(new java.io.ByteArrayInputStream(content))) {
            javax.imageio.ImageReader reader =
                    ImageIO.getImageReadersByFormatName("png").next();
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > MOST_PIXELS) {
                throw new BadInputException(path + " has more than " + MOST_PIXELS + " pixels");
            }
            return reader.read(0);
        } catch (IOException e) {
            throw new BadInputException(path + " is not a readable PNG picture: " + e.getMessage());
        }
    }

    /** From the raw sample of a grey picture, since converting it to RGB would bend it by a gamma curve. */
    private static double grey(BufferedImage image, int x, int y) {
        if (image.getColorModel().getNumColorComponents() == 1) {
            return image.getRaster().getSample(x, y, 0)
                    / (double) ((1 << image.getColorModel().getComponentSize(0)) - 1);
        }
        int rgb = image.getRGB(x, y);
        return ((rgb >> 16 & 255) + (rgb >> 8 & 255) + (rgb & 255)) / 765.0;
    }
}
