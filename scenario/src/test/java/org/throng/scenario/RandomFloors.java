package org.throng.scenario;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded floors with obstacles of all shapes, which may touch, overlap and cut parts off. */
final class RandomFloors {
    private RandomFloors() {}

    /** A hall of 30 by 20 m whose first and last 3 m are free. Every third lies on a grid, which brings ties. */
    static String wkt(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        StringBuilder wkt = new StringBuilder("POLYGON ((0 0, 30 0, 30 20, 0 20, 0 0)");
        for (int hole = random.nextInt(3, 25); hole > 0; hole--) {
            boolean onGrid = seed % 3 == 0;
            double x = onGrid ? random.nextInt(7, 23) : random.nextDouble(7, 23);
            double y = onGrid ? random.nextInt(21) : random.nextDouble(20);
            double angle = onGrid ? 0 : random.nextDouble(Math.PI);
            double halfLength = onGrid ? random.nextInt(1, 3) / 2.0 : random.nextDouble(0.2, 3);
            double halfWidth = onGrid ? random.nextInt(1, 4) / 2.0 : random.nextDouble(0.02, 0.8);
            wkt.append(Stream.of(new int[][] {{1, 1}, {-1, 1}, {-1, -1}, {1, -1}, {1, 1}})
                    .map(to -> String.format(
                            Locale.ROOT,
                            "%.3f %.3f",
                            x + to[0] * halfLength * Math.cos(angle) - to[1] * halfWidth * Math.sin(angle),
                            y + to[0] * halfLength * Math.sin(angle) + to[1] * halfWidth * Math.cos(angle)))
                    .collect(Collectors.joining(", ", ", (", ")")));
        }
        return wkt + ")";
    }
}
