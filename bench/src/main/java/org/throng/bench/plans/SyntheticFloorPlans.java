package org.throng.bench.plans;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Large plans in the formats that users bring. */
final class SyntheticFloorPlans {
    private static final int PILLAR_SPACING_METRES = 3;
    private static final int ROOM_CELLS = 16;

    private SyntheticFloorPlans() {}

    /** The outline, then square pillars, each a little off its place and turned. Each ring as x, y, x, y and so on. */
    private static List<double[]> pillars(int aSide) {
        SplittableRandom random = new SplittableRandom(1);
        double size = aSide * PILLAR_SPACING_METRES;
        List<double[]> rings = new ArrayList<>();
        rings.add(new double[] {0, 0, size, 0, size, size, 0, size, 0, 0});
        for (int pillar = 0; pillar < aSide * aSide; pillar++) {
            int row = pillar / aSide;
            double x = (pillar % aSide + random.nextDouble(0.3, 0.7)) * PILLAR_SPACING_METRES;
            double y = (row + random.nextDouble(0.3, 0.7)) * PILLAR_SPACING_METRES;
            double dx = random.nextDouble(0.2, 0.5);
            double dy = random.nextDouble(0, 0.4);
            rings.add(new double[] {x + dx, y + dy, x - dy, y + dx, x - dx, y - dy, x + dy, y - dx, x + dx, y + dy});
        }
        return rings;
    }

    static String pillarsAsWkt(int aSide) {
        return pillars(aSide).stream()
                .map(ring -> points(ring, "%.3f %.3f", ", "))
                .collect(Collectors.joining("), (", "POLYGON ((", "))"));
    }

    static String pillarsAsDxf(int aSide) {
        StringBuilder dxf = new StringBuilder("0\nSECTION\n2\nENTITIES\n");
        String layer = "floor";
        for (double[] ring : pillars(aSide)) {
            dxf.append("0\nLWPOLYLINE\n8\n")
                    .append(layer)
                    .append('\n')
                    .append(points(ring, "10\n%.3f\n20\n%.3f\n", ""));
            layer = "pillars";
        }
        return dxf.append("0\nENDSEC\n0\nEOF\n").toString();
    }

    private static String points(double[] ring, String format, String separator) {
        return IntStream.range(0, ring.length / 2)
                .mapToObj(k -> String.format(Locale.ROOT, format, ring[2 * k], ring[2 * k + 1]))
                .collect(Collectors.joining(separator));
    }

    /** Square rooms with a door of one cell to each neighbour. */
    static String roomsAsMap(int aSide) {
        int size = aSide * ROOM_CELLS;
        char[][] cells = new char[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < size; column++) {
                cells[row][column] = row % ROOM_CELLS == 0 || column % ROOM_CELLS == 0 ? '@' : '.';
            }
        }
        SplittableRandom random = new SplittableRandom(1);
        for (int wall = ROOM_CELLS; wall < size; wall += ROOM_CELLS) {
            for (int room = 0; room < size; room += ROOM_CELLS) {
                cells[wall][room + random.nextInt(1, ROOM_CELLS)] = '.';
                cells[room + random.nextInt(1, ROOM_CELLS)][wall] = '.';
            }
        }
        return "type octile\nheight " + size + "\nwidth " + size + "\nmap\n"
                + Arrays.stream(cells).map(String::new).collect(Collectors.joining("\n"));
    }

    /** An x or a y inside one of the rooms. */
    static double inRoom(int aSide, SplittableRandom random) {
        return random.nextInt(aSide) * ROOM_CELLS + random.nextDouble(1.5, ROOM_CELLS - 0.5);
    }
}
