package org.throng.analysis.study;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.throng.analysis.objects.Row;
import org.throng.analysis.objects.Usage;
import org.throng.proto.QueueLine;

/**
 * Makes one jam of each row of objects: all who wait in its lines, however far apart those lie, and the crowds that are
 * held up right beside them. So a row's queue is neither split into many small jams nor blamed on something else.
 */
final class QueueJams {
    private static final double BESIDE_METRES = 2.5;

    private QueueJams() {}

    /** {@code crowds} are the jams of those who stand in no line. The worst comes first. */
    static List<Jam> merged(List<Jam> crowds, List<Row> rows, List<LevelMaps> maps) {
        List<Jam> left = new ArrayList<>(crowds);
        List<Jam> jams = new ArrayList<>();
        List<Row> queued = rows.stream()
                .filter(row -> row.usage().personSecondsInLine() > 0)
                .sorted(Comparator.comparingDouble(row -> -row.usage().personSecondsInLine()))
                .toList();
        for (Row row : queued) {
            List<Point2D> places = placesTaken(row);
            Jam jam = ofLines(row, places, maps.get(row.first().getLevel()));
            // A larger crowd is the cause of the queue rather than its overflow, unless the lines were full.
            double most = overflows(row) ? Double.POSITIVE_INFINITY : jam.personSeconds();
            for (Jam crowd : List.copyOf(left)) {
                if (crowd.level() == jam.level()
                        && crowd.personSeconds() <= most
                        && places.stream().anyMatch(place -> place.distance(crowd.x(), crowd.y()) < BESIDE_METRES)) {
                    left.remove(crowd);
                    jam = with(jam, crowd, row.usage());
                }
            }
            jams.add(jam);
        }
        jams.addAll(left);
        jams.sort(Comparator.comparingDouble(jam -> -jam.personSeconds()));
        return jams;
    }

    private static boolean overflows(Row row) {
        return row.members().stream()
                .anyMatch(member -> member.spec().getLinesList().stream()
                        .anyMatch(line -> member.usage().longestQueue() >= line.getXyCount() / 2));
    }

    /** The log's events don't say on which side of a gate people waited, so both of its lines count. */
    private static List<Point2D> placesTaken(Row row) {
        List<Point2D> places = new ArrayList<>();
        for (Row.Member member : row.members()) {
            int longest = member.usage().longestQueue();
            for (QueueLine line : member.spec().getLinesList()) {
                for (int at = 0; at < Math.min(line.getXyCount(), 2 * longest); at += 2) {
                    places.add(new Point2D.Double(line.getXy(at), line.getXy(at + 1)));
                }
            }
        }
        return places;
    }

    private static Jam ofLines(Row row, List<Point2D> places, LevelMaps maps) {
        Usage usage = row.usage();
        Row.Member busiest = row.members().stream()
                .max(Comparator.comparingDouble(member -> member.usage().personSecondsInLine()))
                .orElseThrow();
        return new Jam(
                row.first().getLevel(),
                busiest.spec().getSpotX(),
                busiest.spec().getSpotY(),
                usage.personSecondsInLine(),
                usage.queuing().fromSeconds(),
                usage.queuing().toSeconds(),
                usage.longestAtSeconds(),
                usage.longestQueue(),
                places.stream()
                        .mapToDouble(place -> maps.grid().valueAt(maps.peak(), place.getX(), place.getY()))
                        .max()
                        .orElse(0),
                row);
    }

    private static Jam with(Jam jam, Jam crowd, Usage lines) {
        int together = crowd.mostPeople() + lines.queueAt(crowd.worstSeconds());
        return new Jam(
                jam.level(),
                jam.x(),
                jam.y(),
                jam.personSeconds() + crowd.personSeconds(),
                Math.min(jam.fromSeconds(), crowd.fromSeconds()),
                Math.max(jam.toSeconds(), crowd.toSeconds()),
                together > jam.mostPeople() ? crowd.worstSeconds() : jam.worstSeconds(),
                Math.max(together, jam.mostPeople()),
                Math.max(jam.peakDensity(), crowd.peakDensity()),
                jam.row());
    }
}
