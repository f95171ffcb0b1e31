package org.throng.analysis.report;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Lines and dots over two axes, as SVG. A long series is thinned, so a chart's size is bounded. */
final class Chart {
    /** Okabe and Ito's, which suit colour-blind readers. */
    private static final List<String> COLOURS =
            List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555", "#8c6d1f");

    static final int MOST_SERIES = COLOURS.size();
    static final String TIME = "Time (min:s)";

    private static final int MOST_POINTS = 500;
    private static final int NAME_LETTERS = 60;
    private static final int WIDTH = 460;
    private static final int HEIGHT = 250;
    private static final int LEFT = 50;
    private static final int RIGHT = WIDTH - 16;
    private static final int TOP = 8;
    private static final int BOTTOM = HEIGHT - 36;

    /** How a series is drawn; the name is its class in the style floor map. */
    enum Mark {
        LINE,
        DASHED,
        DOTS
    }

    private record Series(String name, int colour, Mark mark, List<Point2D> points) {}

    private record Axis(double from, double to, double step) {
        static Axis over(double least, double most, boolean time) {
            double rough = Math.max(most - least, time ? 5 : 0.1) / 6;
            double base = time && rough > 40 ? 60 : 1;
            double power = base * Math.pow(10, Math.max(base > 1 ? 0 : -9, Math.floor(Math.log10(rough / base))));
            double step = power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
            step = time && step == 50 ? 30 : step;
            double from = Math.floor(least / step) * step;
            return new Axis(from, Math.max(from + step, Math.ceil(most / step - 1e-9) * step), step);
        }

        double place(double value, double start, double end) {
            return start + (value - from) / (to - from) * (end - start);
        }

        List<Double> ticks() {
            return IntStream.rangeClosed(0, (int) Math.round((to - from) / step))
                    .mapToObj(tick -> from + tick * step)
                    .toList();
        }

        String label(double value) {
            return ReportFormatting.number(value, step >= 1 ? 0 : step >= 0.1 ? 1 : 2);
        }
    }

    private final String title;
    private final String across;
    private final List<Series> series = new ArrayList<>();

    /** Null unless a study's values lie across. */
    private @Nullable List<String> valueNames;

    /** The title says what is plotted upwards. */
    Chart(String title, String across) {
        this.title = title;
        this.across = across;
    }

    /** Across lie a study's values, which need not start at 0. Those that are no numbers have names, and lie at 0, 1, 2 and so on. */
    Chart acrossValues(List<String> names) {
        valueNames = names;
        return this;
    }

    static String colour(int index) {
        return COLOURS.get(index % COLOURS.size());
    }

    /** A series with no name has no entry in the legend. */
    <T> Chart add(String name, int colour, Mark mark, List<T> items, ToDoubleFunction<T> x, ToDoubleFunction<T> y) {
        int everyNth = 1 + items.size() / MOST_POINTS;
        List<Point2D> points = IntStream.range(0, items.size())
                .filter(at -> at % everyNth == 0 || at == items.size() - 1)
                .<Point2D>mapToObj(
                        at -> new Point2D.Double(x.applyAsDouble(items.get(at)), y.applyAsDouble(items.get(at))))
                .filter(point -> Double.isFinite(point.getX()) && Double.isFinite(point.getY()))
                .toList();
        if (!points.isEmpty()) {
            series.add(new Series(name, colour, mark, points));
        }
        return this;
    }

    String html() {
        List<Point2D> all =
                series.stream().flatMap(one -> one.points().stream()).toList();
        if (all.isEmpty()) {
            return "";
        }
        boolean time = across.equals(TIME);
        var xs = all.stream().mapToDouble(Point2D::getX).summaryStatistics();
        List<String> names = Objects.requireNonNullElse(valueNames, List.of());
        Axis x = names.isEmpty()
                ? Axis.over(time || valueNames != null ? xs.getMin() : 0, xs.getMax(), time)
                : new Axis(-0.5, names.size() - 0.5, 1);
        Axis y = Axis.over(0, all.stream().mapToDouble(Point2D::getY).max().orElse(1), false);
        StringBuilder svg = new StringBuilder(ReportFormatting.format(
                "<figure class=\"chart\"><figcaption>%s</figcaption><svg viewBox=\"0 0 %d %d\" role=\"img\">",
                ReportFormatting.html(title), WIDTH, HEIGHT));
        for (double tick : y.ticks()) {
            double at = y.place(tick, BOTTOM, TOP);
            svg.append(ReportFormatting.format("<path class=\"rule\" d=\"M%d %.1fH%d\"/>", LEFT, at, RIGHT));
            svg.append(label(LEFT - 6, at + 4, "end", y.label(tick)));
        }
        for (int value = 0; value < names.size(); value++) {
            int room = Math.max(2, NAME_LETTERS / names.size());
            String name = names.get(value);
            svg.append(label(
                    x.place(value, LEFT, RIGHT),
                    BOTTOM + 15,
                    "middle",
                    ReportFormatting.html(name.length() > room ? name.substring(0, room - 1) + "…" : name)));
        }
        for (double tick : names.isEmpty() ? x.ticks() : List.<Double>of()) {
            svg.append(label(
                    x.place(tick, LEFT, RIGHT),
                    BOTTOM + 15,
                    "middle",
                    time ? ReportFormatting.clock(tick) : x.label(tick)));
        }
        svg.append(label((LEFT + RIGHT) / 2.0, HEIGHT - 4, "middle", ReportFormatting.html(across)));
        series.forEach(one -> draw(one, x, y, svg));
        svg.append("</svg><p class=\"legend\">");
        series.stream()
                .filter(one -> !one.name().isEmpty())
                .forEach(one -> svg.append(key(colour(one.colour()), one.name())));
        return svg.append("</p></figure>").toString();
    }

    static String key(String colour, String name) {
        return "<span><i style=\"background:" + colour + "\"></i>" + ReportFormatting.html(name) + "</span> ";
    }

    private static String label(double x, double y, String anchor, String text) {
        return ReportFormatting.format("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, text);
    }

    private static void draw(Series one, Axis x, Axis y, StringBuilder svg) {
        svg.append("<path class=\"" + one.mark() + "\" stroke=\"" + colour(one.colour()) + "\" d=\"");
        boolean dots = one.mark() == Mark.DOTS;
        char command = 'M';
        for (Point2D point : one.points()) {
            svg.append(command).append(Math.round(10 * x.place(point.getX(), LEFT, RIGHT)) / 10.0);
            svg.append(' ').append(Math.round(10 * y.place(point.getY(), BOTTOM, TOP)) / 10.0);
            svg.append(dots ? "h0" : "");
            command = dots ? 'M' : 'L';
        }
        svg.append("\"/>");
    }
}
