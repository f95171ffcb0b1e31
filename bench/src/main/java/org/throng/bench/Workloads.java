package org.throng.bench;

import java.util.Locale;

/** The benchmark scenarios, as text. */
final class Workloads {
    private static final int BLOCKS_A_SIDE = 20;
    private static final int[] PLACES = {60, 210, 390, 540};

    private Workloads() {}

    /** Two opposing crowds at 1 person/m² on an open floor. */
    static String open(int people, int seconds) {
        long half = Math.round(Math.sqrt(people) / 2);
        return String.format(Locale.ROOT, """
                name: open
                duration: %1$d
                levels: [{walkable: "POLYGON ((-%3$d -%2$d, %3$d -%2$d, %3$d %2$d, -%3$d %2$d, -%3$d -%2$d))"}]
                areas:
                  west: {box: [-%2$d, -%2$d, 0, %2$d]}
                  east: {box: [0, -%2$d, %2$d, %2$d]}
                  west-exit: {box: [-%3$d, -%2$d, -%4$d, %2$d]}
                  east-exit: {box: [%4$d, -%2$d, %3$d, %2$d]}
                populations:
                  - {name: eastward, count: %5$d, from: west, journey: [{exit: east-exit}]}
                  - {name: westward, count: %5$d, from: east, journey: [{exit: west-exit}]}
                """, seconds, half, half + 40, half + 38, people / 2);
    }

    /** The three classic rules at the density of MASON's Flockers: 200 on 150 × 150, who see 10 far and move 0.7 a tick. */
    static String boids(int count, int neighbours) {
        return String.format(Locale.ROOT, """
                name: boids
                timeStep: 0.1
                levels: [{walkable: "POLYGON ((0 0, %2$d 0, %2$d %2$d, 0 %2$d, 0 0))"}]
                areas: {all: {box: [0, 0, %2$d, %2$d]}}
                flocks:
                  - {name: boids, count: %1$d, from: all, length: 1, speed: 7, sight: 10, neighbours: %3$d,
                     steering: {avoidObstacles: 3, separate: 1, align: 2, cohere: 1, cruise: 1, wander: 0.3}}
                """, count, Math.round(150 * Math.sqrt(count / 200.0)), neighbours);
    }

    /** Prey, leaders and predators in a volume. The prey keep their sight, but pack so many times as closely each way. */
    static String school(int prey, int closer) {
        double side = Math.cbrt(prey / 4.0) / closer;
        return String.format(Locale.ROOT, """
                name: school
                timeStep: 0.1
                levels: [{walkable: "POLYGON ((-80 -80, 100 -80, 100 100, -80 100, -80 -80))"}]
                areas: {shoal: {box: [0, 0, %2$.2f, %2$.2f]}, deep: {box: [-30, -30, -20, -20]}}
                flocks:
                  - {name: prey, role: prey, count: %1$d, from: shoal, height: [0, 60], startHeight: [15, %3$.2f],
                     steering: {separate: {range: %4$.3f}}}
                  - {name: leaders, role: leader, count: 4, from: shoal, height: [15, %3$.2f]}
                  - {name: predators, role: predator, count: 4, from: deep, height: [0, 60], catch: {pause: 3}}
                """, prey, side, 15 + side, 0.75 / closer);
    }

    /** People all over a grid of streets 12 m wide between 400 blocks, bound for 16 of its crossings. */
    static String city(int people, int seconds) {
        StringBuilder text = new StringBuilder("name: city\nduration: " + seconds
                + "\nlevels: [{walkable: 'POLYGON ((0 0, 612 0, 612 612, 0 612, 0 0)");
        for (int block = 0; block < BLOCKS_A_SIDE * BLOCKS_A_SIDE; block++) {
            int x = 12 + 30 * (block / BLOCKS_A_SIDE);
            int y = 12 + 30 * (block % BLOCKS_A_SIDE);
            text.append(String.format(
                    Locale.ROOT, ", (%1$d %2$d, %3$d %2$d, %3$d %4$d, %1$d %4$d, %1$d %2$d)", x, y, x + 18, y + 18));
        }
        text.append(")'}]\nareas:\n  streets: {box: [0, 0, 612, 612]}\n");
        StringBuilder populations = new StringBuilder("populations:\n");
        int places = PLACES.length * PLACES.length;
        for (int place = 0; place < places; place++) {
            int x = PLACES[place / PLACES.length];
            int y = PLACES[place % PLACES.length];
            text.append(
                    String.format(Locale.ROOT, "  place-%d: {box: [%d, %d, %d, %d]}\n", place, x, y, x + 12, y + 12));
            populations.append(String.format(
                    Locale.ROOT,
                    "  - {name: to-%1$d, count: %2$d, from: streets, journey: [{exit: place-%1$d}]}\n",
                    place,
                    people / places));
        }
        return text.append(populations).toString();
    }

    /** People at 1 person/m² who walk from one random spot of a square to the next for a day. */
    static String roaming(int people) {
        return String.format(Locale.ROOT, """
        name: roaming
        duration: 86400
        levels: [{walkable: "POLYGON ((0 0, %1$d 0, %1$d %1$d, 0 %1$d, 0 0))"}]
        areas: {square: {box: [0, 0, %1$d, %1$d]}}
        populations: [{name: crowd, count: %2$d, from: square, journey: [{roam: square}]}]
        """, Math.round(Math.sqrt(people)), people);
    }
}
