package org.throng.scenario.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.throng.scenario.plan.dxf.DrawingUnit;
import org.throng.scenario.plan.dxf.DrawnEntity;

/** Judges whether a drawing has a believable size in the unit that it is read in. */
final class DrawingScaleCheck {
    private static final double SMALLEST_METRES = 2;
    private static final double SMALL_METRES = 5;
    private static final double USUAL_METRES = 30;
    private static final double LARGE_METRES = 1500;

    private DrawingScaleCheck() {}

    static boolean isAbsurd(double metresAcross) {
        return metresAcross < SMALLEST_METRES || metresAcross > PolygonOperations.LARGEST_EXTENT;
    }

    static boolean isDoubtful(double metresAcross) {
        return metresAcross < SMALL_METRES || metresAcross > LARGE_METRES;
    }

    /** By the width of the doors, where it has any, and otherwise by its size. The entities were read in the unit. */
    static DrawingUnit likely(List<DrawnEntity> entities, double metresAcross, DrawingUnit unit) {
        List<DoorSwings.Swing> swings = DoorSwings.among(entities).stream()
                .sorted(Comparator.comparingDouble(DoorSwings.Swing::radius))
                .toList();
        if (!swings.isEmpty() && swings.stream().noneMatch(DoorSwings.Swing::hasTheSizeOfADoor)) {
            double radius = swings.get(swings.size() / 2).radius() / unit.metres();
            DrawingUnit byDoors = DrawingUnit.likeliest(radius, DoorSwings.USUAL_LEAF_METRES);
            if (new DoorSwings.Swing(radius * byDoors.metres(), List.of()).hasTheSizeOfADoor()
                    && !isAbsurd(metresAcross / unit.metres() * byDoors.metres())) {
                return byDoors;
            }
        }
        return isDoubtful(metresAcross) ? DrawingUnit.likeliest(metresAcross / unit.metres(), USUAL_METRES) : unit;
    }

    /** The end of a message about a size that is probably wrong. */
    static String advice(double metresAcross, DrawingUnit unit, DrawingUnit likely) {
        double likelyMetres = metresAcross / unit.metres() * likely.metres();
        return likely == unit || isAbsurd(likelyMetres)
                ? "check 'units', and look for stray lines far from the building"
                : "it is probably drawn in " + likely.word() + ", which makes it " + metres(likelyMetres)
                        + " across; if so, add 'units: " + likely.word() + "' to the plan";
    }

    static String metres(double metres) {
        return String.format(Locale.ROOT, metres < 1 ? "%.2g m" : metres < 100 ? "%.1f m" : "%.0f m", metres);
    }
}
