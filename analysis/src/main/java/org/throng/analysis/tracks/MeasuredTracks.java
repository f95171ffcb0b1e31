package org.throng.analysis.tracks;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** The points that a file of measured tracks holds: at least one, in any order. */
public record MeasuredTracks(Path path, List<Row> rows, double framesASecond, double metresAUnit) {
    /** In the file's unit. The level is empty if the file names none. */
    public record Row(long id, int frame, double x, double y, String level) {
        public Row(long id, int frame, double x, double y) {
            this(id, frame, x, y, "");
        }

        /** So much of the way to a later one, in that frame. */
        Row towards(Row later, double share, int inFrame) {
            return new Row(
                    id,
                    inFrame,
                    x + share * (later.x - x),
                    y + share * (later.y - y),
                    share < 0.5 ? level : later.level);
        }
    }

    /** Each person's rows in order of frame, by id. */
    Collection<List<Row>> byPerson() {
        return rows.stream()
                .sorted(Comparator.comparingInt(Row::frame))
                .collect(Collectors.groupingBy(Row::id, TreeMap::new, Collectors.toList()))
                .values();
    }

    /** In metres a second, from each point to the next; NaN if nobody has two. */
    public double medianSpeed() {
        return new DescriptiveStatistics(byPerson().stream()
                        .flatMapToDouble(track -> IntStream.range(1, track.size())
                                .mapToDouble(at -> {
                                    Row from = track.get(at - 1);
                                    Row to = track.get(at);
                                    return Math.hypot(to.x - from.x, to.y - from.y)
                                            * metresAUnit
                                            * framesASecond
                                            / Math.max(1, (double) to.frame - from.frame);
                                }))
                        .toArray())
                .getPercentile(50);
    }
}
