package org.throng.scenario.smoke;

import com.google.protobuf.ByteString;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.throng.proto.BadInputException;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.SmokeField;
import org.throng.proto.SmokeGrid;
import org.throng.scenario.site.FeatureReader;
import org.throng.scenario.site.TimeAndDistributionReader;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Turns the results of an FDS run into the grids of a world's smoke: for each level, the slices nearest to head height. */
final class FdsSmokeImport {
    /** So many values keep a world at 8 MB. More are averaged over larger cells. */
    private static final long MOST_VALUES = 4_000_000;

    private static final double LEAST_SECONDS_APART = 1;

    /** A slice serves a level if it lies no further than this from head height, and hardly further than the best one. */
    private static final double MOST_MISS_METRES = 1.25;

    private static final double SAME_HEIGHT_METRES = 0.3;

    /** One height of one slice, with the levels that it serves. */
    private record Layer(SmokeviewFile.Slice slice, int index, List<Integer> levels) {}

    private final YamlValue file;
    private final FeatureReader.Reading reading;

    /** From FDS's coordinates to the world's. */
    private final double[] shift;

    private final double headMetres;
    private final double startSeconds;

    FdsSmokeImport(YamlFields fields, FeatureReader.Reading reading) {
        this.reading = reading;
        file = fields.required("file");
        shift = fields.optional("offset")
                .map(offset -> offset.list(3, "[x, y, z]").stream()
                        .mapToDouble(each -> each.number(-1e9, 1e9))
                        .toArray())
                .orElse(new double[3]);
        shift[0] -= reading.site().originX();
        shift[1] -= reading.site().originY();
        headMetres = fields.number("height", 0.5, 5, 2);
        startSeconds = fields.number(
                "start", -TimeAndDistributionReader.LONGEST_SECONDS, TimeAndDistributionReader.LONGEST_SECONDS, 0);
    }

    /** The levels must be written. */
    List<SmokeGrid> grids() {
        return file.blame(() -> {
            String path = file.text();
            List<Layer> layers = choose(
                    path, SmokeviewFile.extinctionSlices(path, reading.files().read(path)));
            String folder = path.substring(0, Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
            Map<String, FdsSliceFile> files = new TreeMap<>();
            for (Layer layer : layers) {
                // FDS writes its files side by side, so only the name counts.
                String name = folder + layer.slice().file().replaceFirst(".*[/\\\\]", "");
                files.computeIfAbsent(
                        layer.slice().file(),
                        own -> new FdsSliceFile(name, reading.files().read(name), layer.slice()));
            }
            checkEnds(path, files.values());
            Function<Layer, FdsSliceFile> valuesOf =
                    layer -> Objects.requireNonNull(files.get(layer.slice().file()));
            long count = layers.stream()
                    .mapToLong(layer -> (long) (layer.slice().count(0) - 1)
                            * (layer.slice().count(1) - 1)
                            * frames(valuesOf.apply(layer)).length)
                    .sum();
            int merged = (int) Math.ceil(Math.sqrt((double) count / MOST_VALUES));
            if (merged > 1) {
                reading.warnings()
                        .add(file.remark("the results are large, so the smoke is averaged over " + merged + " by "
                                + merged + " of their cells"));
            }
            return layers.stream()
                    .map(layer -> grid(layer, valuesOf.apply(layer), merged))
                    .toList();
        });
    }

    private List<Layer> choose(String path, List<SmokeviewFile.Slice> slices) {
        List<Layer> layers = slices.stream()
                .flatMap(slice -> IntStream.range(slice.isCellCentred() && slice.count(2) > 1 ? 1 : 0, slice.count(2))
                        .mapToObj(index -> new Layer(slice, index, new ArrayList<>())))
                .toList();
        for (int level = 0; level < reading.spec().getLevelsCount(); level++) {
            Envelope box = reading.site().floor(level).getEnvelopeInternal();
            double head = reading.site().heightAt(level, box.centre().x, box.centre().y) + headMetres;
            ToDoubleFunction<Layer> miss =
                    layer -> boxOf(layer.slice()).intersection(box).getArea() > 0
                            ? Math.abs(layer.slice().height(layer.index()) + shift[2] - head)
                            : Double.POSITIVE_INFINITY;
            double best = layers.stream().mapToDouble(miss).min().orElseThrow();
            for (SmokeviewFile.Slice slice : slices) {
                Layer nearest = layers.stream()
                        .filter(layer -> layer.slice().equals(slice))
                        .min(Comparator.comparingDouble(miss))
                        .orElseThrow();
                if (miss.applyAsDouble(nearest) <= Math.min(MOST_MISS_METRES, best + SAME_HEIGHT_METRES)) {
                    nearest.levels().add(level);
                }
            }
        }
        List<Layer> used =
                layers.stream().filter(layer -> !layer.levels().isEmpty()).toList();
        if (used.isEmpty()) {
            throw new BadInputException(path + " has no slice at head height over any level. " + whereabouts(slices)
                    + "; move them with 'offset: [x, y, z]', or give the 'height' above the floor");
        }
        warnOfClearStoreys(used);
        return used;
    }

    private void warnOfClearStoreys(List<Layer> used) {
        List<String> clear = IntStream.range(0, reading.spec().getLevelsCount())
                .filter(level -> LevelHeightsAndStoreys.isStorey(reading.spec().getLevels(level))
                        && used.stream().noneMatch(layer -> layer.levels().contains(level)))
                .mapToObj(level -> reading.site().nameOf(level))
                .toList();
        if (!clear.isEmpty()) {
            reading.warnings()
                    .add(file.remark("no slice lies at head height over " + String.join(", ", clear)
                            + ", where the fire therefore makes no smoke"));
        }
    }

    private static String whereabouts(List<SmokeviewFile.Slice> slices) {
        return String.format(
                Locale.ROOT,
                "Its slices span x = %.1f to %.1f and y = %.1f to %.1f, at z = %s",
                slices.stream().mapToDouble(slice -> slice.from(0)).min().orElseThrow(),
                slices.stream().mapToDouble(slice -> slice.to(0)).max().orElseThrow(),
                slices.stream().mapToDouble(slice -> slice.from(1)).min().orElseThrow(),
                slices.stream().mapToDouble(slice -> slice.to(1)).max().orElseThrow(),
                slices.stream()
                        .map(slice -> String.format(Locale.ROOT, "%.2f", slice.height(0)))
                        .distinct()
                        .limit(12)
                        .collect(Collectors.joining(", ")));
    }

    private Envelope boxOf(SmokeviewFile.Slice slice) {
        return new Envelope(
                slice.from(0) + shift[0], slice.to(0) + shift[0], slice.from(1) + shift[1], slice.to(1) + shift[1]);
    }

    private void checkEnds(String path, Collection<FdsSliceFile> files) {
        FdsSliceFile shortest = Collections.min(files, Comparator.comparingDouble(FdsSliceFile::lastSeconds));
        FdsSliceFile longest = Collections.max(files, Comparator.comparingDouble(FdsSliceFile::lastSeconds));
        if (longest.lastSeconds() - shortest.lastSeconds() > LEAST_SECONDS_APART) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "%s is cut short: it ends at %.1f s, and %s at %.1f s",
                    shortest.path,
                    shortest.lastSeconds(),
                    longest.path,
                    longest.lastSeconds()));
        }
        if (startSeconds + longest.lastSeconds() + LEAST_SECONDS_APART
                < reading.spec().getDurationSeconds()) {
            reading.warnings()
                    .add(file.remark(String.format(
                            Locale.ROOT,
                            "%s ends at %.0f s of the run; if that goes on, the smoke stays as it then is",
                            path,
                            startSeconds + longest.lastSeconds())));
        }
    }

    private static int[] frames(FdsSliceFile values) {
        int[] all = values.frames();
        IntStream.Builder kept = IntStream.builder();
        float latest = Float.NEGATIVE_INFINITY;
        for (int frame : all) {
            if (values.seconds[frame] - latest > 0.9 * LEAST_SECONDS_APART || frame == all[all.length - 1]) {
                kept.add(frame);
                latest = values.seconds[frame];
            }
        }
        return kept.build().toArray();
    }

    private SmokeGrid grid(Layer layer, FdsSliceFile values, int merged) {
        SmokeviewFile.Slice slice = layer.slice();
        int[][] columns = cellsOf(slice, 0, merged);
        int[][] rows = cellsOf(slice, 1, merged);
        int[] frames = frames(values);
        Envelope box = boxOf(slice);
        SmokeGrid.Builder grid = SmokeGrid.newBuilder()
                .addAllLevels(layer.levels())
                .setX0(box.getMinX())
                .setY0(box.getMinY())
                .setX1(box.getMaxX())
                .setY1(box.getMaxY())
                .setColumns(columns.length)
                .setRows(rows.length);
        ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * frames.length * rows.length * columns.length)
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int frame : frames) {
            // FDS writes a frame at the first step after its time, which may be some hundredths late.
            float seconds = (float) (startSeconds + Math.rint(10.0 * values.seconds[frame]) / 10);
            grid.addSeconds(
                    grid.getSecondsCount() > 0
                            ? Math.max(seconds, Math.nextUp(grid.getSeconds(grid.getSecondsCount() - 1)))
                            : seconds);
            for (int[] ofRow : rows) {
                for (int[] ofColumn : columns) {
                    double sum = 0;
                    for (int sample = 0; sample < merged * merged; sample++) {
                        sum += values.value(frame, layer.index(), ofColumn[sample % merged], ofRow[sample / merged]);
                    }
                    bytes.putShort(
                            (short) Math.min(0xFFFF, Math.round(SmokeField.GRID_SCALE * Math.sqrt(sum) / merged)));
                }
            }
        }
        return grid.setValues(ByteString.copyFrom(bytes.flip())).build();
    }

    /** For each equal cell of a grid along the axis, the slice's cells under some evenly spread points of it. */
    private static int[][] cellsOf(SmokeviewFile.Slice slice, int axis, int merged) {
        int[][] cells = new int[Math.max(1, (slice.count(axis) - 1) / merged)][merged];
        int samples = cells.length * merged;
        for (int sample = 0; sample < samples; sample++) {
            double at = slice.from(axis) + (slice.to(axis) - slice.from(axis)) * (sample + 0.5) / samples;
            int found = Arrays.binarySearch(slice.nodes()[axis], at);
            cells[sample / merged][sample % merged] = (found >= 0 ? found : -found - 2) - slice.first(axis);
        }
        return cells;
    }
}
