package org.throng.proto;

import com.google.protobuf.ByteString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A world's smoke, for the engine and for whatever shows or judges a run. Immutable. */
public final class SmokeField {
    /** A grid stores this times the root of the extinction coefficient. */
    public static final float GRID_SCALE = 4096;

    /** Jin's constants: one sees this divided by the extinction coefficient, in metres, and a lit sign further. */
    public static final float SIGHT = 3;

    public static final float SIGHT_OF_LIT_SIGN = 8;

    private interface Source {
        float extinctionAt(double x, double y, float seconds);
    }

    private final List<List<Source>> sourcesOfLevel;
    private final float lastSeconds;

    public SmokeField(WorldSpec world) {
        lastSeconds = Stream.concat(
                        world.getSmoke().getGridsList().stream().flatMap(grid -> grid.getSecondsList().stream()),
                        world.getSmoke().getZonesList().stream().flatMap(zone -> zone.getSecondsList().stream()))
                .reduce(0f, Math::max);
        sourcesOfLevel = IntStream.range(0, world.getLevelsCount())
                .<List<Source>>mapToObj(level -> new ArrayList<>())
                .toList();
        for (SmokeGrid grid : world.getSmoke().getGridsList()) {
            float[] times = floats(grid.getSecondsList());
            grid.getLevelsList()
                    .forEach(level ->
                            sourcesOfLevel.get(level).add((x, y, seconds) -> sample(grid, times, x, y, seconds)));
        }
        for (SmokeZone zone : world.getSmoke().getZonesList()) {
            float[] times = floats(zone.getSecondsList());
            sourcesOfLevel.get(zone.getLevel()).add((x, y, seconds) -> sample(zone, times, x, y, seconds));
        }
    }

    /** After this time nothing changes. */
    public float lastSeconds() {
        return lastSeconds;
    }

    /** The share of their speed that people keep, after Frantzich and Nilsson. */
    public static float speedShare(float extinction) {
        return Math.max(0.1f, 1 - 0.057f / 0.706f * extinction);
    }

    public boolean reaches(int level) {
        return !sourcesOfLevel.get(level).isEmpty();
    }

    /** In 1/m. */
    public float extinctionAt(int level, double x, double y, double seconds) {
        List<Source> sources = sourcesOfLevel.get(level);
        float densest = 0;
        for (int k = 0; k < sources.size(); k++) {
            densest = Math.max(densest, sources.get(k).extinctionAt(x, y, (float) seconds));
        }
        return densest;
    }

    private static float sample(SmokeGrid grid, float[] times, double x, double y, float seconds) {
        if (x < grid.getX0() || x > grid.getX1() || y < grid.getY0() || y > grid.getY1() || seconds < times[0]) {
            return 0;
        }
        int column = (int) ((x - grid.getX0()) / (grid.getX1() - grid.getX0()) * grid.getColumns());
        int row = (int) ((y - grid.getY0()) / (grid.getY1() - grid.getY0()) * grid.getRows());
        int cell = Math.min(row, grid.getRows() - 1) * grid.getColumns() + Math.min(column, grid.getColumns() - 1);
        int cells = grid.getRows() * grid.getColumns();
        int before = lastUpTo(times, seconds);
        int after = Math.min(before + 1, times.length - 1);
        return between(
                decode(grid.getValues(), before * cells + cell),
                decode(grid.getValues(), after * cells + cell),
                times[before],
                times[after],
                seconds);
    }

    private static float decode(ByteString values, int at) {
        float root = ((values.byteAt(2 * at) & 0xFF) | (values.byteAt(2 * at + 1) & 0xFF) << 8) / GRID_SCALE;
        return root * root;
    }

    private static float sample(SmokeZone zone, float[] times, double x, double y, float seconds) {
        if (seconds < times[0] || !contains(zone.getRingsList(), x, y)) {
            return 0;
        }
        int before = lastUpTo(times, seconds);
        int after = Math.min(before + 1, times.length - 1);
        return between(zone.getExtinctions(before), zone.getExtinctions(after), times[before], times[after], seconds);
    }

    private static float between(float first, float second, float from, float to, float seconds) {
        return to == from ? first : first + (second - first) * (seconds - from) / (to - from);
    }

    private static int lastUpTo(float[] times, float seconds) {
        int found = Arrays.binarySearch(times, seconds);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** By the crossing number. */
    private static boolean contains(List<Ring> rings, double x, double y) {
        boolean inside = false;
        for (Ring ring : rings) {
            for (int to = 0, from = ring.getXyCount() - 2; to < ring.getXyCount(); from = to, to += 2) {
                double fromY = ring.getXy(from + 1);
                double toY = ring.getXy(to + 1);
                inside ^= (fromY > y) != (toY > y)
                        && x < ring.getXy(from) + (y - fromY) / (toY - fromY) * (ring.getXy(to) - ring.getXy(from));
            }
        }
        return inside;
    }

    private static float[] floats(List<Float> values) {
        float[] array = new float[values.size()];
        IntStream.range(0, array.length).forEach(k -> array[k] = values.get(k));
        return array;
    }
}
