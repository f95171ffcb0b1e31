package org.throng.analysis.study;

import org.throng.proto.LevelSpec;

/** Fruin's levels of service, A to F, by the square metres that each person has (Fruin, 1971). */
public enum FruinLevelOfService {
    WALKWAY(3.25, 2.32, 1.39, 0.93, 0.46),
    STAIR(1.86, 1.39, 0.93, 0.65, 0.37),
    QUEUE(1.21, 0.93, 0.65, 0.28, 0.19);

    public static final String GRADES = "ABCDEF";

    @SuppressWarnings("ImmutableEnumChecker") // Never changed or handed out.
    private final double[] leastSpace;

    FruinLevelOfService(double... leastSpace) {
        this.leastSpace = leastSpace;
    }

    static FruinLevelOfService of(LevelSpec.Kind kind) {
        return switch (kind) {
            case STAIR, ESCALATOR -> STAIR;
            case LIFT -> QUEUE;
            default -> WALKWAY;
        };
    }

    /** 0 for A, for a density in people a square metre. */
    public int grade(double density) {
        int grade = 0;
        while (grade < leastSpace.length && density * leastSpace[grade] > 1) {
            grade++;
        }
        return grade;
    }

    /** The highest density that still has the grade; infinite for F. */
    public double mostDensity(int grade) {
        return grade < leastSpace.length ? 1 / leastSpace[grade] : Double.POSITIVE_INFINITY;
    }

    /** Where level E begins. */
    double crowdedDensity() {
        return 1 / leastSpace[3];
    }
}
