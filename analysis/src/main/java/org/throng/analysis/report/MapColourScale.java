package org.throng.analysis.report;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.throng.analysis.study.FruinLevelOfService;
import org.throng.proto.DensityColourScale;

/** A map's scale: colours for the bands between some limits. Few colours print well, and make small pictures. */
record MapColourScale(List<Double> limits, List<Integer> colours, List<String> labels) {
    private static final int CLEAR = 0;
    /** Steadily darker, so that it also reads in grey. */
    private static final List<Integer> HEAT =
            List.of(CLEAR, 0xfdf0b8, 0xfdd07a, 0xfa9a4b, 0xe8542f, 0xb5173a, 0x5c0a3d);

    static final MapColourScale MEAN_DENSITY = rising(0.05, 0.2, 0.5, 1, 2, 3);
    static final MapColourScale PEAK_DENSITY = new MapColourScale(
            DensityColourScale.LIMITS,
            Stream.concat(Stream.of(CLEAR), DensityColourScale.COLOURS.stream()).toList(),
            Stream.concat(
                            Stream.of(""),
                            DensityColourScale.LIMITS.stream().map(limit -> ReportFormatting.plain(limit) + "+"))
                    .toList());
    static final MapColourScale SECONDS = rising(2, 10, 30, 60, 120, 300);

    /** The sooner, or the smaller the margin, the darker. */
    static final MapColourScale UNTENABLE_FROM = falling("s", 30, 60, 120, 180, 300, 600);

    static final MapColourScale MARGIN = falling("s", -60, -30, 0, 30, 60, 120);
    static final MapColourScale GRADES = new MapColourScale(
            List.of(0.5, 1.5, 2.5, 3.5, 4.5, 5.5),
            List.of(CLEAR, 0xdbe9f6, 0x9ecae1, 0xfde9a0, 0xfaa54b, 0xe0432a, 0x6b0a35),
            List.of((" " + FruinLevelOfService.GRADES).split("")));

    private static MapColourScale rising(double... limits) {
        return new MapColourScale(
                IntStream.range(0, limits.length).mapToObj(at -> limits[at]).toList(),
                HEAT,
                IntStream.rangeClosed(0, limits.length)
                        .mapToObj(band -> band == 0 ? "" : ReportFormatting.plain(limits[band - 1]) + "+")
                        .toList());
    }

    private static MapColourScale falling(String unit, double... limits) {
        return new MapColourScale(
                IntStream.range(0, limits.length).mapToObj(at -> limits[at]).toList(),
                IntStream.rangeClosed(0, limits.length)
                        .mapToObj(band -> HEAT.get(limits.length - band))
                        .toList(),
                IntStream.rangeClosed(0, limits.length)
                        .mapToObj(band -> band == limits.length
                                ? ""
                                : "under " + ReportFormatting.plain(limits[band]) + " " + unit)
                        .toList());
    }

    /** Blue below zero and red above. */
    static MapColourScale differences(double small, double middle, double large) {
        return new MapColourScale(
                List.of(-large, -middle, -small, small, middle, large),
                List.of(0x15508f, 0x5a9fd0, 0xc2dcee, CLEAR, 0xfbd0b5, 0xe5785a, 0xa5122a),
                List.of(
                        "−" + ReportFormatting.plain(large),
                        "−" + ReportFormatting.plain(middle),
                        "−" + ReportFormatting.plain(small),
                        "",
                        "+" + ReportFormatting.plain(small),
                        "+" + ReportFormatting.plain(middle),
                        "+" + ReportFormatting.plain(large)));
    }

    String legend() {
        return IntStream.range(0, colours.size())
                .filter(band -> colours.get(band) != CLEAR)
                .mapToObj(band -> Chart.key(ReportFormatting.format("#%06x", colours.get(band)), labels.get(band)))
                .collect(Collectors.joining());
    }

    /** The values over a box, north up, as the address of a PNG picture. */
    String picture(Rectangle2D box, double pixelMetres, DoubleBinaryOperator values) {
        int width = (int) Math.ceil(box.getWidth() / pixelMetres);
        int height = (int) Math.ceil(box.getHeight() / pixelMetres);
        int[] palette = colours.stream().mapToInt(Integer::intValue).toArray();
        BufferedImage image = new BufferedImage(
                width,
                height,
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(
                        8, palette.length, palette, 0, false, colours.indexOf(CLEAR), DataBuffer.TYPE_BYTE));
        double[] steps = limits.stream().mapToDouble(Double::doubleValue).toArray();
        byte[] bands = new byte[width * height];
        for (int row = 0; row < height; row++) {
            for (int column = 0; column < width; column++) {
                double value = values.applyAsDouble(
                        box.getMinX() + (column + 0.5) * box.getWidth() / width,
                        box.getMaxY() - (row + 0.5) * box.getHeight() / height);
                byte band = 0;
                while (band < steps.length && value >= steps[band]) {
                    band++;
                }
                bands[row * width + column] = band;
            }
        }
        image.getRaster().setDataElements(0, 0, width, height, bands);
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return "data:image/png;base64," + Base64.getEncoder().encodeToString(png.toByteArray());
    }
}
