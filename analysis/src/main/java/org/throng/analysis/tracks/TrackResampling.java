package org.throng.analysis.tracks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.tracks.MeasuredTracks.Row;
import org.throng.proto.BadInputException;

/** Gives tracks a point in every frame, which is what measuring needs. */
public final class TrackResampling {
    /** Gaps of up to so long are filled in, or of up to so many of the usual steps if that is longer. */
    private static final double LONGEST_GAP_SECONDS = 2;

    private static final int LONGEST_GAP_STEPS = 3;
    private static final double USUAL_RATE = 10;
    private static final int MOST_POINTS = 20_000_000;

    /** A point at a time, in seconds. The frame of its row means nothing. */
    public record Timed(double seconds, Row row) {}

    private TrackResampling() {}

    /** Leaves out the frames that hold nobody's points, if only every nth does, and fills in short gaps. */
    static MeasuredTracks even(MeasuredTracks tracks, Collection<String> warnings) {
        long first = tracks.rows().stream().mapToInt(Row::frame).min().orElseThrow();
        long step = Math.max(
                1, tracks.rows().stream().mapToLong(row -> row.frame() - first).reduce(0, ArithmeticUtils::gcd));
        Collection<List<Row>> people = tracks.byPerson();
        double usual = new DescriptiveStatistics(people.stream()
                        .flatMapToDouble(track -> IntStream.range(1, track.size())
                                .mapToDouble(at -> (double) track.get(at).frame()
                                        - track.get(at - 1).frame()))
                        .toArray())
                .getPercentile(50);
        double longest = Math.max(LONGEST_GAP_SECONDS * tracks.framesASecond(), LONGEST_GAP_STEPS * usual);
        List<Row> rows = new ArrayList<>();
        int unfilled = 0;
        for (List<Row> track : people) {
            for (int at = 0; at < track.size(); at++) {
                Row row = track.get(at);
                Row next = track.get(Math.min(at + 1, track.size() - 1));
                long gap = (long) next.frame() - row.frame();
                unfilled += gap > longest ? 1 : 0;
                for (long ahead = 0; ahead == 0 || (ahead < gap && gap <= longest); ahead += step) {
                    add(tracks.path(), rows, row.towards(next, (double) ahead / Math.max(1, gap), (int)
                            ((row.frame() + ahead - first) / step)));
                }
            }
        }
        if (unfilled > 0) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "%s has %,d gaps of over %.1f s in its tracks. Nothing is measured within those",
                    tracks.path(),
                    unfilled,
                    longest / tracks.framesASecond()));
        }
        return new MeasuredTracks(tracks.path(), rows, tracks.framesASecond() / step, tracks.metresAUnit());
    }

    private static void add(Path path, List<Row> rows, Row row) {
        if (rows.size() >= MOST_POINTS) {
            throw new BadInputException(String.format(
                    Locale.ROOT, "%s has over %,d points once its gaps are filled in", path, MOST_POINTS));
        }
        rows.add(row);
    }

    /** Points at regular times keep them. Others, such as footsteps, are joined by straight lines and read at the rate. */
    public static MeasuredTracks ofTimes(
            Path path, List<Timed> points, @Nullable Double givenRate, double metresAUnit) {
        double[] times =
                points.stream().mapToDouble(Timed::seconds).distinct().sorted().toArray();
        double least = IntStream.range(1, times.length)
                .mapToDouble(at -> times[at] - times[at - 1])
                .min()
                .orElse(1 / USUAL_RATE);
        double span = times[times.length - 1] - times[0];
        double own = span == 0 ? USUAL_RATE : Math.rint(1e6 * Math.rint(span / least) / span) / 1e6;
        boolean isRegular = own <= 100
                && Arrays.stream(times)
                        .allMatch(time -> Math.abs(Math.IEEEremainder((time - times[0]) * own, 1)) < 0.05);
        double rate = givenRate != null ? givenRate : isRegular ? own : USUAL_RATE;
        if (span * rate > Integer.MAX_VALUE / 2.0) {
            throw new BadInputException(path + " spans too long a time. Are its times in seconds?");
        }
        List<Row> rows = new ArrayList<>();
        for (List<Timed> track : points.stream()
                .sorted(Comparator.comparingDouble(Timed::seconds))
                .collect(Collectors.groupingBy(point -> point.row().id(), TreeMap::new, Collectors.toList()))
                .values()) {
            if (isRegular && givenRate == null) {
                track.forEach(point -> rows.add(point.row()
                        .towards(point.row(), 0, (int) Math.round((point.seconds() - times[0]) * rate))));
            } else {
                resample(path, track, times[0], rate, rows);
            }
        }
        return new MeasuredTracks(path, rows, rate, metresAUnit);
    }

    private static void resample(Path path, List<Timed> track, double start, double rate, List<Row> rows) {
        int first = (int) Math.ceil((track.get(0).seconds() - start) * rate - 1e-6);
        for (int frame = first, at = 0;
                frame == first
                        || start + frame / rate <= track.get(track.size() - 1).seconds() + 1e-6;
                frame++) {
            double seconds = start + frame / rate;
            while (at + 1 < track.size() && track.get(at + 1).seconds() <= seconds) {
                at++;
            }
            Timed from = track.get(at);
            Timed to = track.get(Math.min(at + 1, track.size() - 1));
            add(
                    path,
                    rows,
                    from.row()
                            .towards(
                                    to.row(),
                                    to.seconds() > from.seconds()
                                            ? (seconds - from.seconds()) / (to.seconds() - from.seconds())
                                            : 0,
                                    frame));
        }
    }
}
