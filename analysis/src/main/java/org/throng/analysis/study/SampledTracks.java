package org.throng.analysis.study;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.throng.proto.PopulationSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** The tracks of every so many people, thinned so that their size is bounded however large or long the run. */
public final class SampledTracks {
    private static final int MOST_PEOPLE = 500;
    private static final int MOST_MEMBERS = 25;
    private static final int HANDFUL = 6;
    private static final int MOST_POINTS = 50_000;
    private static final double LEAST_STEP_METRES = 0.8;

    /** The part of somebody's track that lies on one level. */
    public record Stretch(int id, int population, int level, List<Point2D> points) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final Map<Integer, Stretch> latest = new HashMap<>();
    private final IntPredicate isOfTheFew;
    private int everyNth;
    private int points;
    private boolean isThinned;

    private SampledTracks(int everyNth, IntPredicate isOfTheFew) {
        this.everyNth = everyNth;
        this.isOfTheFew = isOfTheFew;
    }

    static SampledTracks ofPeople(int headCount) {
        return new SampledTracks(1 + headCount / MOST_PEOPLE, population -> false);
    }

    /** Members of flocks never stop, so fewer are shown; but all of a handful of leaders or predators are. */
    static SampledTracks ofFlocks(WorldSpec world) {
        int members = world.getPopulationsList().stream()
                .mapToInt(PopulationSpec::getCount)
                .sum();
        return new SampledTracks(
                1 + members / MOST_MEMBERS,
                population -> world.getPopulations(population).getCount() <= HANDFUL);
    }

    void accept(Frame frame) {
        for (int person = 0; person < frame.count(); person++) {
            if (isKept(frame.id(person), frame.population(person))) {
                extend(frame, person);
            }
        }
        if (points > MOST_POINTS) {
            isThinned = true;
            everyNth *= 2;
            stretches.removeIf(stretch -> !isKept(stretch.id(), stretch.population()));
            latest.values().removeIf(stretch -> !isKept(stretch.id(), stretch.population()));
            points = stretches.stream()
                    .mapToInt(stretch -> stretch.points().size())
                    .sum();
        }
    }

    private boolean isKept(int id, int population) {
        return id % everyNth == 0 || (!isThinned && isOfTheFew.test(population));
    }

    private void extend(Frame frame, int person) {
        Point2D at = new Point2D.Double(frame.x(person), frame.y(person));
        Stretch stretch = latest.get(frame.id(person));
        if (stretch == null || stretch.level() != frame.level(person)) {
            if (stretch != null) {
                stretch.points().add(at);
            }
            stretch = new Stretch(frame.id(person), frame.population(person), frame.level(person), new ArrayList<>());
            latest.put(stretch.id(), stretch);
            stretches.add(stretch);
        }
        List<Point2D> track = stretch.points();
        if (track.isEmpty() || track.get(track.size() - 1).distance(at) >= LEAST_STEP_METRES) {
            track.add(at);
            points++;
        }
    }

    public List<Stretch> stretches() {
        return stretches;
    }

    public int everyNth() {
        return everyNth;
    }
}
