package org.throng.analysis.study;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Activity;
import org.throng.proto.FrameColumn;
import org.throng.proto.SmokeField;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/**
 * When each storey, stair core and area was clear and, where there is smoke, when it became untenable: the time needed
 * against the time available.
 */
public final class ClearanceAndTenabilityTimes {
    /** The smoke of a place is looked at no more often than so many times, and at most every second. */
    private static final int MOST_LOOKS = 600;

    /** For one level with smoke, by the cells of its grid. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record SmokeMap(CellGrid grid, float[] untenableFrom, float[] lastOccupied) {}

    private final WorldSpec world;
    private final SmokeField smoke;
    private final List<OccupancySeries> places;
    private final Map<Integer, SmokeMap> maps = new TreeMap<>();
    private final BitSet inUntenableSmoke = new BitSet();
    private double safeSeconds;
    private double mostExposure;

    ClearanceAndTenabilityTimes(WorldSpec world, List<CellGrid> grids) {
        this.world = world;
        smoke = new SmokeField(world);
        places = HeadCountZone.all(world).stream().map(OccupancySeries::new).toList();
        IntStream.range(0, world.getLevelsCount())
                .filter(smoke::reaches)
                .forEach(level -> maps.put(level, smokeMap(level, grids.get(level))));
    }

    /** The extinction coefficient above which a place is untenable. */
    public double untenableExtinction() {
        return SmokeField.SIGHT / world.getSmoke().getLeastVisibilityMetres();
    }

    private SmokeMap smokeMap(int level, CellGrid grid) {
        float[] floor = grid.coverage(world.getLevels(level).getRingsList());
        float[] from = new float[grid.size()];
        float[] occupied = new float[grid.size()];
        Arrays.fill(from, Float.POSITIVE_INFINITY);
        Arrays.fill(occupied, Float.NEGATIVE_INFINITY);
        int step = 1 + (int) (smoke.lastSeconds() / MOST_LOOKS);
        for (int cell = 0; cell < from.length; cell++) {
            for (int second = 0; floor[cell] > 0.1 && second < smoke.lastSeconds() + step; second += step) {
                if (smoke.extinctionAt(level, grid.x(cell), grid.y(cell), second) > untenableExtinction()) {
                    from[cell] = second;
                    break;
                }
            }
        }
        return new SmokeMap(grid, from, occupied);
    }

    void sample(FrameWithSpeeds sample) {
        Frame frame = sample.frame;
        boolean areAllSafe = true;
        for (int person = 0; person < frame.count(); person++) {
            areAllSafe &= frame.activity(person) == Activity.SETTLED
                    && frame.goal(person) >= 0
                    && world.getAreas(frame.goal(person)).getRefuge();
            SmokeMap map = maps.get(frame.level(person));
            if (map != null) {
                noteSmoke(frame, person, map);
            }
        }
        safeSeconds = areAllSafe ? Math.min(safeSeconds, frame.seconds()) : Double.POSITIVE_INFINITY;
        places.forEach(place -> place.sample(sample));
    }

    /** The first sample from which everybody on the floor was in a refuge, if anybody was there; infinite if there is none. */
    public double safeSeconds() {
        return safeSeconds;
    }

    private void noteSmoke(Frame frame, int person, SmokeMap map) {
        int cell = map.grid().cellAt(frame.x(person), frame.y(person));
        if (cell >= 0) {
            // A second's walk leads over more than one cell.
            map.lastOccupied()[cell] = (float) frame.seconds();
            Arrays.stream(map.grid().around(cell))
                    .forEach(beside -> map.lastOccupied()[beside] = (float) frame.seconds());
        }
        if (smoke.extinctionAt(frame.level(person), frame.x(person), frame.y(person), frame.seconds())
                > untenableExtinction()) {
            inUntenableSmoke.set(frame.id(person));
        }
        mostExposure = Math.max(mostExposure, frame.value(FrameColumn.Kind.SMOKE_EXPOSURE, person) / 1000.0);
    }

    /** Those in which anybody was. */
    public List<OccupancySeries> places() {
        return places.stream().filter(place -> place.mostPeople() > 0).toList();
    }

    /** When any part of it first became untenable; infinite if none does. */
    public double untenableSeconds(HeadCountZone place) {
        double first = Double.POSITIVE_INFINITY;
        for (Map.Entry<Integer, SmokeMap> level : maps.entrySet()) {
            SmokeMap map = level.getValue();
            for (int cell = 0; cell < map.grid().size(); cell++) {
                if (map.untenableFrom()[cell] < first
                        && place.contains(
                                level.getKey(), map.grid().x(cell), map.grid().y(cell))) {
                    first = map.untenableFrom()[cell];
                }
            }
        }
        return first;
    }

    /** Null for a level that no smoke reaches. */
    public @Nullable SmokeMap smokeOn(int level) {
        return maps.get(level);
    }

    public int peopleInUntenableSmoke() {
        return inUntenableSmoke.cardinality();
    }

    /** The largest sum of the extinction coefficient over time, in seconds a metre. */
    public double mostExposure() {
        return mostExposure;
    }
}
