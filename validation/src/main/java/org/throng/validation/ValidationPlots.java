package org.throng.validation;

import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.BitmapEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYChartBuilder;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Draws simulated figures beside measured ones, as PNG files in a folder; or nothing, without a folder. */
public record ValidationPlots(@Nullable Path folder) {
    private static final Color[] COLOURS = {new Color(0x0072B2), new Color(0xD55E00), new Color(0x009E73), Color.GRAY};

    /** Points, or a curve through them. */
    @SuppressWarnings("ArrayRecordComponent") // Handed on, never compared.
    record Series(String name, boolean isCurve, double[] x, double[] y) {
        static Series points(String name, double[] x, double[] y) {
            return new Series(name, false, x, y);
        }

        static Series curve(String name, double from, double to, DoubleUnaryOperator function) {
            double[] x = IntStream.rangeClosed(0, 60)
                    .mapToDouble(k -> from + (to - from) * k / 60)
                    .toArray();
            return new Series(name, true, x, Arrays.stream(x).map(function).toArray());
        }
    }

    void draw(String file, String xTitle, String yTitle, Series... series) {
        if (folder == null) {
            return;
        }
        XYChart chart = new XYChartBuilder()
                .width(640)
                .height(440)
                .xAxisTitle(xTitle)
                .yAxisTitle(yTitle)
                .build();
        chart.getStyler()
                .setXAxisMin(0.0)
                .setYAxisMin(0.0)
                .setLocale(Locale.ROOT)
                .setChartBackgroundColor(Color.WHITE)
                .setSeriesColors(COLOURS)
                .setLegendPosition(Styler.LegendPosition.OutsideS)
                .setLegendLayout(Styler.LegendLayout.Horizontal);
        for (Series each : series) {
            chart.addSeries(each.name(), each.x(), each.y())
                    .setXYSeriesRenderStyle(
                            each.isCurve() ? XYSeries.XYSeriesRenderStyle.Line : XYSeries.XYSeriesRenderStyle.Scatter)
                    .setMarker(each.isCurve() ? SeriesMarkers.NONE : SeriesMarkers.CIRCLE);
        }
        try {
            BitmapEncoder.saveBitmap(
                    chart, Files.createDirectories(folder).resolve(file).toString(), BitmapEncoder.BitmapFormat.PNG);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
