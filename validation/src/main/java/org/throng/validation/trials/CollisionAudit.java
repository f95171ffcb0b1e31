package org.throng.validation.trials;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.throng.analysis.measures.FramePositions;
import org.throng.engine.world.geometry.BoxIndex;
import org.throng.engine.world.geometry.PlaneGeometry;
import org.throng.engine.world.geometry.RingEdge;
import org.throng.proto.LevelHeightsAndStoreys;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;

/** Audits frames by plain geometry that shares nothing with the walking code: walls crossed, and centres too close. */
public final class CollisionAudit implements Consumer<FramePositions> {
    private final List<List<RingEdge>> walls = new ArrayList<>();
    private final List<LevelSpec> levels;
    private final List<BoxIndex> indexes = new ArrayList<>();
    private @Nullable FramePositions previous;
    private int wallCrossings;
    private double closest = Double.POSITIVE_INFINITY;

    public CollisionAudit(WorldSpec world) {
        levels = world.getLevelsList();
        for (LevelSpec level : levels) {
            List<RingEdge> outline = RingEdge.of(level.getRingsList());
            walls.add(outline);
            indexes.add(new BoxIndex(outline.size(), wall -> outline.get(wall).bounds()));
        }
    }

    /** Runs the trial under audit. */
    public static CollisionAudit of(Trial trial) {
        CollisionAudit safety = new CollisionAudit(trial.world());
        trial.watch(safety).run();
        return safety;
    }

    @Override
    public void accept(FramePositions now) {
        findClosest(now);
        for (int k = 0; k < now.count() && previous != null; k++) {
            int before = previous.indexOf(now.id()[k]);
            if (before >= 0 && previous.level()[before] == now.level()[k]) {
                checkStep(
                        now.level()[k],
                        new LineSegment(previous.x()[before], previous.y()[before], now.x()[k], now.y()[k]));
            }
        }
        previous = now;
    }

    private void checkStep(int level, LineSegment step) {
        for (int wall : indexes.get(level).touching(new Envelope(step.p0, step.p1))) {
            RingEdge piece = walls.get(level).get(wall);
            wallCrossings += step.intersection(new LineSegment(piece.at(0), piece.at(1))) == null ? 0 : 1;
        }
    }

    /** Whether the two are on one level, or on a link and a floor at the same height. */
    private boolean canTouch(FramePositions now, int a, int b) {
        LevelSpec one = levels.get(now.level()[a]);
        LevelSpec other = levels.get(now.level()[b]);
        return now.level()[a] == now.level()[b]
                || (one.getKind() != LevelSpec.Kind.LIFT
                        && other.getKind() != LevelSpec.Kind.LIFT
                        && Math.abs(LevelHeightsAndStoreys.heightAt(one, now.x()[a], now.y()[a])
                                        - LevelHeightsAndStoreys.heightAt(other, now.x()[b], now.y()[b]))
                                < 0.5);
    }

    private void findClosest(FramePositions now) {
        int[] byX = IntStream.range(0, now.count())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> now.x()[k]))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int first = 0; first < byX.length; first++) {
            int a = byX[first];
            for (int second = first + 1; second < byX.length && now.x()[byX[second]] - now.x()[a] < closest; second++) {
                int b = byX[second];
                if (canTouch(now, a, b)) {
                    closest = Math.min(closest, PlaneGeometry.length(now.x()[a] - now.x()[b], now.y()[a] - now.y()[b]));
                }
            }
        }
    }

    public int wallCrossings() {
        return wallCrossings;
    }

    /** The least distance between two centres in any frame. */
    public double closest() {
        return closest;
    }
}
