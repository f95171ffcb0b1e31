package org.throng.scenario.ifc.shape;

import java.util.List;
import java.util.Map;
import org.throng.proto.BadInputException;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepFile;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** The project's units of length, area and angle. Others that the file declares are only for its properties. */
record ModelUnits(double metres, double squareMetres, double radians) {
    private static final Map<String, Double> PREFIXES = Map.of(
            "", 1.0, "KILO", 1e3, "HECTO", 100.0, "DECA", 10.0, "DECI", 0.1, "CENTI", 0.01, "MILLI", 1e-3, "MICRO",
            1e-6);
    private static final int DEEPEST_CONVERSION = 8;

    static ModelUnits of(StepFile file) {
        long[] projects = file.numbersOf("IFCPROJECT"::equals);
        if (projects.length == 0) {
            throw new BadInputException("the model has no IfcProject, which gives its units");
        }
        try {
            StepValue assignment = file.entity(projects[0]).get(8);
            List<StepEntity> units =
                    assignment.isPresent() ? assignment.entity().get(0).entities() : List.of();
            return new ModelUnits(size(units, "LENGTHUNIT"), areaSize(units), size(units, "PLANEANGLEUNIT"));
        } catch (UnreadableIfcException unreadable) {
            throw new BadInputException("the model's units cannot be read: " + unreadable.reason());
        }
    }

    /** 0 if it makes no sense, which spoils only the stated areas. */
    private static double areaSize(List<StepEntity> units) {
        try {
            return size(units, "AREAUNIT");
        } catch (UnreadableIfcException unreadable) {
            return 0;
        }
    }

    private static double size(List<StepEntity> units, String kind) {
        return units.stream()
                .filter(unit -> unit.get(1).word().equals(kind))
                .mapToDouble(unit -> size(unit, 0))
                .findFirst()
                .orElse(1);
    }

    private static double size(StepEntity unit, int depth) {
        double size = 0;
        if (unit.type().equals("IFCSIUNIT")) {
            double prefix = PREFIXES.getOrDefault(unit.get(2).word(), 0.0);
            size = unit.get(3).word().equals("SQUARE_METRE") ? prefix * prefix : prefix;
        } else if (depth < DEEPEST_CONVERSION) {
            StepEntity measure = unit.get(3).entity();
            size = measure.get(0).number() * size(measure.get(1).entity(), depth + 1);
        }
        if (size < 1e-7 || size > 1e4) {
            throw new UnreadableIfcException("#" + unit.number() + " is no unit that a building is drawn in");
        }
        return size;
    }
}
