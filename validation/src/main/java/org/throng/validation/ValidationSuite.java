package org.throng.validation;

import java.util.List;
import java.util.stream.Stream;

/** All the checks of {@code throng validate}. */
public final class ValidationSuite {
    private ValidationSuite() {}

    public static List<ValidationCheck> checks(ValidationPlots plots) {
        return Stream.of(
                        new LaboratoryChecks(plots).checks(),
                        new SinglePersonGuidelineChecks().checks(),
                        new SpeedDensityChecks(plots).checks(),
                        new EgressChecks().checks(),
                        new StairGuidelineChecks(plots).checks(),
                        new DeadlockChecks().checks(),
                        new RouteChoiceChecks(plots).checks(),
                        new QueueAndWayfindingChecks().checks(),
                        new GroupChecks(plots).checks(),
                        new PartyChecks().checks(),
                        new StreetModelAvoidanceChecks().checks(),
                        new StreetChecks().checks())
                .flatMap(List::stream)
                .toList();
    }
}
