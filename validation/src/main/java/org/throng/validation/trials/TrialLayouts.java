package org.throng.validation.trials;

import java.util.Locale;

/** Floors and crowds that several checks use, as scenario text. Those with a narrow place measure the line 'main'. */
public final class TrialLayouts {
    private TrialLayouts() {}

    /** Fills in a template with a decimal point in every locale. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static String fill(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }

    /** A room of 10 by 10 m with one opening in its east wall. */
    public static String door(double width, double length, int count) {
        return fill("""
                duration: 900
                levels:
                  - walkable: POLYGON ((-10 -5, 0 -5, 0 -%1$s, %2$s -%1$s, %2$s -5, 10 -5, 10 5, %2$s 5, %2$s %1$s, 0 %1$s, 0 5, -10 5, -10 -5))
                areas:
                  room: {box: [-10, -5, 0, 5]}
                  out: {box: [9, -5, 10, 5]}
                populations:
                  - {name: crowd, count: %3$d, from: room, journey: [{exit: out}]}
                measure:
                  lines: {main: [[0.05, -%1$s], [0.05, %1$s]]}
                """, width / 2, length, count);
    }

    /** Two rooms of 10 by 10 m, joined by a passage, whose people change sides. */
    public static String counterflow(double width, double length, int eastward, int westward) {
        return fill("""
                duration: 900
                levels:
                  - walkable: POLYGON ((-10 -5, 0 -5, 0 -%1$s, %2$s -%1$s, %2$s -5, %3$s -5, %3$s 5, %2$s 5, %2$s %1$s, 0 %1$s, 0 5, -10 5, -10 -5))
                areas:
                  west: {box: [-10, -5, -3, 5]}
                  east: {box: [%4$s, -5, %3$s, 5]}
                  west-end: {box: [-10, -5, -9, 5]}
                  east-end: {box: [%5$s, -5, %3$s, 5]}
                populations:
                  - {name: eastward, count: %6$d, from: west, journey: [{exit: east-end}]}
                  - {name: westward, count: %7$d, from: east, journey: [{exit: west-end}]}
                measure:
                  lines: {main: [[0.05, -%1$s], [0.05, %1$s]]}
                """, width / 2, length, length + 10, length + 3, length + 9, eastward, westward);
    }

    /** Two halls 20 m square, each with a crowd that wants the other, and a passage between them. */
    public static String opposingCrowds(double width, double length, int each) {
        return fill("""
                duration: 900
                frameRate: 2
                levels:
                  - walkable: POLYGON ((-20 -10, 0 -10, 0 -%1$s, %2$s -%1$s, %2$s -10, %3$s -10, %3$s 10, %2$s 10, %2$s %1$s, 0 %1$s, 0 10, -20 10, -20 -10))
                areas:
                  west: {box: [-16, -10, -3, 10]}
                  east: {box: [%4$s, -10, %5$s, 10]}
                  west-end: {box: [-20, -10, -19, 10]}
                  east-end: {box: [%6$s, -10, %3$s, 10]}
                populations:
                  - {name: eastward, count: %7$d, from: west, journey: [{exit: east-end}]}
                  - {name: westward, count: %7$d, from: east, journey: [{exit: west-end}]}
                measure:
                  lines: {main: [[0.05, -%1$s], [0.05, %1$s]]}
                """, width / 2, length, length + 20, length + 3, length + 16, length + 19, each);
    }

    /** A corridor 4 m wide, of which 24 m are full: of two crowds that are mixed, or that stand face to face. */
    public static String twoWayCorridor(double density, boolean mixed) {
        return fill("""
                duration: 400
                levels:
                  - walkable: POLYGON ((-20 -2, 20 -2, 20 2, -20 2, -20 -2))
                areas:
                  west: {box: [-12, -2, %1$d, 2]}
                  east: {box: [%2$d, -2, 12, 2]}
                  west-end: {box: [-20, -2, -19, 2]}
                  east-end: {box: [19, -2, 20, 2]}
                populations:
                  - {name: eastward, count: %3$d, from: west, journey: [{exit: east-end}]}
                  - {name: westward, count: %3$d, from: east, journey: [{exit: west-end}]}
                measure:
                  lines: {main: [[0, -2], [0, 2]]}
                """, mixed ? 12 : 0, mixed ? -12 : 0, Math.round(density * 48));
    }

    /** Two corridors 4 m wide that cross, with a crowd in each arm that goes straight on. */
    public static String crossing(int perArm) {
        return fill("""
                duration: 400
                levels:
                  - walkable: POLYGON ((-14 -2, -2 -2, -2 -14, 2 -14, 2 -2, 14 -2, 14 2, 2 2, 2 14, -2 14, -2 2, -14 2, -14 -2))
                areas:
                  west: {box: [-12, -2, -3, 2]}
                  east: {box: [3, -2, 12, 2]}
                  south: {box: [-2, -12, 2, -3]}
                  north: {box: [-2, 3, 2, 12]}
                  west-end: {box: [-14, -2, -13, 2]}
                  east-end: {box: [13, -2, 14, 2]}
                  south-end: {box: [-2, -14, 2, -13]}
                  north-end: {box: [-2, 13, 2, 14]}
                populations:
                  - {name: eastward, count: %1$d, from: west, journey: [{exit: east-end}]}
                  - {name: westward, count: %1$d, from: east, journey: [{exit: west-end}]}
                  - {name: northward, count: %1$d, from: south, journey: [{exit: north-end}]}
                  - {name: southward, count: %1$d, from: north, journey: [{exit: south-end}]}
                measure:
                  lines: {main: [[-2, -2], [2, 2]]}
                """, perArm);
    }

    /** A straight corridor from x = 0, with people all along its first {@code filled} metres and an area to measure. */
    public static String corridor(double width, double filled, int count, double seconds) {
        return fill("""
                duration: %4$s
                levels:
                  - walkable: POLYGON ((0 0, 200 0, 200 %1$s, 0 %1$s, 0 0))
                areas:
                  start: {box: [0, 0, %2$s, %1$s]}
                  end: {box: [199, 0, 200, %1$s]}
                populations:
                  - {name: crowd, count: %3$d, from: start, journey: [{exit: end}]}
                measure:
                  areas: {main: {box: [%5$s, 0, %6$s, %1$s]}}
                """, width, filled, count, seconds, 0.45 * filled, 0.6 * filled);
    }
}
