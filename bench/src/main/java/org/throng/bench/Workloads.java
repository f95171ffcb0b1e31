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
}
