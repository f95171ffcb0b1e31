package org.throng.analysis.study;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.AreaSpec;
import org.throng.proto.FrameColumn;
import org.throng.proto.Ground;
import org.throng.proto.LevelSpec;
import org.throng.proto.Ring;
import org.throng.proto.SmokeField;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Activity;
import org.throng.recording.frames.Frame;

/**
 * When each storey, stair core and area was clear and, where there is smoke, when it became untenable: the time needed
 * against the time available.
 */
public final class Clearances {
    /** The smoke of a place is looked at no more often than so many times, and at most every second. */
    private static final int MOST_LOOKS = 600;

    /**
     * One storey, stair core or area.
     *
     * @param neededSeconds the first sample from which it stayed empty; infinite if it never did
     * @param availableSeconds when any part of it first became untenable; infinite if none does
     */
    public record Place(String name, String kind, int mostPeople, double neededSeconds, double availableSeconds) {}

    /** For one level with smoke, by the cells of its grid. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record SmokeMap(Grid grid, float[] untenableFrom, float[] lastOccupied) {}

    private static final class Watched {
        final String name;
        final String kind;
        final List<Integer> levels = new ArrayList<>();

        @Nullable
        Path2D outline;

        int mostPeople;
        double neededSeconds;

        Watched(String name, String kind) {
            this.name = name;
            this.kind = kind;
        }
    }

    private final WorldSpec world;
    private final SmokeField smoke;
    private final List<Watched> places = new ArrayList<>();
    private final Map<Integer, SmokeMap> maps = new TreeMap<>();
    private final BitSet inUntenableSmoke = new BitSet();
    private final double seatMetres;
    private double mostExposure;

    Clearances(WorldSpec world, List<Grid> grids) {
        this.world = world;
        smoke = new SmokeField(world);
        seatMetres = world.getAreasList().stream()
                .flatMap(area -> area.getSeatsList().stream())
                .mapToDouble(seat -> Math.hypot(seat.getBackX(), seat.getBackY()))
                .max()
                .orElse(0);
        Map<String, Watched> cores = new TreeMap<>();
        for (int index = 0; index < world.getLevelsCount(); index++) {
            LevelSpec level = world.getLevels(index);
            if (Ground.isStorey(level)) {
                places.add(new Watched(level.getName(), "level"));
                places.get(places.size() - 1).levels.add(index);
            } else if (!level.getCore().isEmpty()) {
                cores.computeIfAbsent(level.getCore(), name -> new Watched(name, "stair core"))
                        .levels
                        .add(index);
            }
            if (smoke.reaches(index)) {
                maps.put(index, smokeMap(index, grids.get(index)));
            }
        }
        places.addAll(cores.values());
        Stream.concat(world.getAreasList().stream(), world.getMeasureAreasList().stream())
                .forEach(this::watch);
    }

    private void watch(AreaSpec area) {
        Watched place = new Watched(area.getName(), area.getRefuge() ? "refuge" : "area");
        place.levels.add(area.getLevel());
        Path2D outline = new Path2D.Double(Path2D.WIND_EVEN_ODD);
        for (Ring ring : area.getRingsList()) {
            outline.moveTo(ring.getXy(0), ring.getXy(1));
            for (int at = 2; at < ring.getXyCount(); at += 2) {
                outline.lineTo(ring.getXy(at), ring.getXy(at + 1));
            }
            outline.closePath();
        }
        place.outline = outline;
        places.add(place);
    }

    /** The extinction coefficient above which a place is untenable. */
    public double untenableExtinction() {
        return SmokeField.SIGHT / world.getSmoke().getLeastVisibilityMetres();
    }

    private SmokeMap smokeMap(int level, Grid grid) {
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

    void sample(Frame frame) {
        List<List<Integer>> onLevel = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(world.getLevelsCount())
                .toList();
        for (int person = 0; person < frame.count(); person++) {
            onLevel.get(frame.level(person)).add(person);
            SmokeMap map = maps.get(frame.level(person));
            if (map != null) {
                noteSmoke(frame, person, map);
            }
        }
        for (Watched place : places) {
            int people = (int) place.levels.stream()
                    .flatMap(level -> onLevel.get(level).stream())
                    .filter(person -> place.outline == null || isIn(place.outline, frame, person))
                    .count();
            place.mostPeople = Math.max(place.mostPeople, people);
            if (people > 0) {
                place.neededSeconds = Double.POSITIVE_INFINITY;
            } else if (Double.isInfinite(place.neededSeconds)) {
                place.neededSeconds = frame.seconds();
            }
        }
    }

    /** Somebody who sits is off the floor, and counts where the place before their seat is. */
    private boolean isIn(Path2D outline, Frame frame, int person) {
        if (outline.contains(frame.x(person), frame.y(person))) {
            return true;
        }
        double heading = frame.headingRadians(person);
        return seatMetres > 0
                && frame.activity(person) != Activity.WALKING
                && outline.contains(
                        frame.x(person) + seatMetres * Math.cos(heading),
                        frame.y(person) + seatMetres * Math.sin(heading));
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
    public List<Place> places() {
        return places.stream()
                .filter(place -> place.mostPeople > 0)
                .map(place ->
                        new Place(place.name, place.kind, place.mostPeople, place.neededSeconds, available(place)))
                .toList();
    }

    private double available(Watched place) {
        double first = Double.POSITIVE_INFINITY;
        for (int level : place.levels) {
            SmokeMap map = maps.get(level);
            for (int cell = 0; map != null && cell < map.grid().size(); cell++) {
                if (map.untenableFrom()[cell] < first
                        && (place.outline == null
                                || place.outline.contains(
                                        map.grid().x(cell), map.grid().y(cell)))) {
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
