package org.throng.scenario.plan.dxf;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What one unit of a drawing stands for. */
public enum DrawingUnit {
    M(6, 1),
    MM(4, 0.001),
    CM(5, 0.01),
    INCH(1, 0.0254),
    FT(2, 0.3048),
    DM(14, 0.1),
    YD(10, 0.9144),
    KM(7, 1000),
    SURVEY_FT(21, 1200.0 / 3937);

    /** Those in which buildings are commonly drawn. */
    public static final List<DrawingUnit> COMMON = List.of(M, MM, CM, INCH, FT);

    private final int headerCode;
    private final double metres;

    DrawingUnit(int headerCode, double metres) {
        this.headerCode = headerCode;
        this.metres = metres;
    }

    public double metres() {
        return metres;
    }

    /** As a scenario spells it. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static Optional<DrawingUnit> ofHeader(int code) {
        return Arrays.stream(values()).filter(unit -> unit.headerCode == code).findFirst();
    }

    /** The common unit in which a length of so many units comes nearest to its usual size. */
    public static DrawingUnit likeliest(double units, double usualMetres) {
        return Collections.min(
                COMMON,
                Comparator.comparingDouble(unit -> Math.abs(StrictMath.log(units * unit.metres / usualMetres))));
    }
}
