package org.throng.validation.trials;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.throng.analysis.measures.FramePositions;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.proto.WorldSpec;

/** Keeps every person's track, for small trials. */
public final class TrialTracks implements Consumer<FramePositions> {
    public record Point(double seconds, int level, double x, double y) {
        public double distanceTo(Point other) {
            return PlaneGeometry.length(other.x - x, other.y - y);
        }
    }

    private final WorldSpec world;
    private final SortedMap<Integer, List<Point>> tracks = new TreeMap<>();

    private TrialTracks(WorldSpec world) {
        this.world = world;
    }

    /** Runs the trial and keeps its tracks, in the scenario's own coordinates. */
    public static TrialTracks of(Trial trial) {
        TrialTracks tracks = new TrialTracks(trial.world());
        trial.watch(tracks).run();
        return tracks;
    }

    @Override
    public void accept(FramePositions now) {
        for (int k = 0; k < now.count(); k++) {
            tracks.computeIfAbsent(now.id()[k], id -> new ArrayList<>())
                    .add(new Point(
                            now.seconds(),
                            now.level()[k],
                            world.getOriginX() + now.x()[k],
                            world.getOriginY() + now.y()[k]));
        }
    }

    public SortedMap<Integer, List<Point>> byId() {
        return Collections.unmodifiableSortedMap(tracks);
    }

    public List<Point> track(int id) {
        return Objects.requireNonNull(tracks.get(id));
    }

    public static double length(List<Point> track) {
        return IntStream.range(1, track.size())
                .mapToDouble(k -> track.get(k).distanceTo(track.get(k - 1)))
                .sum();
    }
}
