package org.throng.coordinator.fake;

import java.util.Locale;
import java.util.Random;
import org.throng.scenario.Scenario;

/** A hall with random pillars, and crowds that cross it from random sides. */
public final class RandomScenario {
    private static final double BAY_METRES = 4;
    private static final String[] SIDES = {"west", "east", "south", "north"};

    private RandomScenario() {}

    public static Scenario of(Random random, int mostPeople, int seconds) {
        int columns = 3 + random.nextInt(6);
        int rows = 3 + random.nextInt(5);
        double width = columns * BAY_METRES;
        double height = rows * BAY_METRES;
        StringBuilder floor = new StringBuilder(ring(0, 0, width, height));
        for (int column = 1; column < columns - 1; column++) {
            for (int row = 1; row < rows - 1; row++) {
                if (random.nextBoolean()) {
                    double x = column * BAY_METRES + 0.5 + random.nextDouble();
                    double y = row * BAY_METRES + 0.5 + random.nextDouble();
                    floor.append(", ")
                            .append(ring(
                                    x, y, x + 0.2 + 1.8 * random.nextDouble(), y + 0.2 + 1.8 * random.nextDouble()));
                }
            }
        }
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT, """
                version: 1
                name: random
                seed: %1$d
                duration: %2$d
                levels: [{name: ground, walkable: "POLYGON (%3$s)"}]
                areas:
                  hall: {box: [0, 0, %4$f, %5$f]}
                  west: {box: [0, 0, 2, %5$f]}
                  east: {box: [%6$f, 0, %4$f, %5$f]}
                  south: {box: [0, 0, %4$f, 2]}
                  north: {box: [0, %7$f, %4$f, %5$f]}
                populations:
                """, random.nextInt(1000), seconds, floor, width, height, width - 2, height - 2));
        int populations = 1 + random.nextInt(3);
        for (int index = 0; index < populations; index++) {
            text.append(population(random, index, 5 + random.nextInt(mostPeople / populations)));
        }
        return Scenario.parse(text.toString());
    }

    private static String population(Random random, int index, int count) {
        int side = random.nextInt(SIDES.length);
        String source = random.nextBoolean() ? "hall" : SIDES[side] + ", rate: " + (2 + random.nextInt(12));
        String exit = random.nextBoolean() ? SIDES[side] : "[" + SIDES[side] + ", " + SIDES[side ^ 2] + "]";
        return String.format(
                Locale.ROOT,
                "  - {name: p%d, count: %d, from: %s, journey: [{visit: %s}, {exit: %s}]}\n",
                index,
                count,
                source,
                SIDES[side ^ 1],
                exit);
    }

    private static String ring(double x0, double y0, double x1, double y1) {
        return String.format(Locale.ROOT, "(%1$f %2$f, %3$f %2$f, %3$f %4$f, %1$f %4$f, %1$f %2$f)", x0, y0, x1, y1);
    }
}
