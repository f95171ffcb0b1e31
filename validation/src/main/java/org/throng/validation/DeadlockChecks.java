package org.throng.validation;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.CollisionAudit;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** Set-ups in which walking models tend to lock up or to let bodies through walls and one another. */
final class DeadlockChecks {
    private static final String ALL_ARRIVE = ": everybody arrives, in ";

    List<ValidationCheck> checks() {
        return List.of(
                flowing("door", "100 people, a door 0.6 m wide", TrialLayouts.door(0.6, 0.2, 100), 100),
                flowing(
                        "two-way mixed",
                        "a corridor at 2 people/m², the two ways mixed",
                        TrialLayouts.twoWayCorridor(2, true),
                        100),
                flowing(
                        "two-way facing",
                        "a corridor at 2 people/m², two crowds face to face",
                        TrialLayouts.twoWayCorridor(2, false),
                        100),
                flowing("crossing", "four crowds of 50 cross", TrialLayouts.crossing(50), 100),
                flowing(
                        "two-way door",
                        "40 people against 40 through a door 0.8 m wide",
                        TrialLayouts.counterflow(0.8, 0.2, 40, 40),
                        20),
                new ValidationCheck(
                        "bodies",
                        "at 6 people/m² no step crosses a wall and no centres come within 0.2 m",
                        DeadlockChecks::crush));
    }

    private static ValidationCheck flowing(String name, String what, String scenario, int seeds) {
        return new ValidationCheck("no freeze: " + name, what + ALL_ARRIVE + seeds + " seeds", () -> {
            List<Trial> trials = IntStream.rangeClosed(1, seeds)
                    .parallel()
                    .mapToObj(seed -> new Trial(scenario, seed, List.of()).run())
                    .toList();
            long frozen =
                    trials.stream().filter(trial -> trial.leftBehind() > 0).count();
            java.util.DoubleSummaryStatistics seconds =
                    trials.stream().mapToDouble(Trial::seconds).summaryStatistics();
            return Finding.of(frozen == 0, "%d froze; %.0f to %.0f s", frozen, seconds.getMin(), seconds.getMax());
        });
    }

    private static Finding crush() {
        List<CollisionAudit> audits = Stream.of(
                        TrialLayouts.door(1, 0.1, 600),
                        TrialLayouts.twoWayCorridor(6, true),
                        TrialLayouts.twoWayCorridor(6, false))
                .map(scenario -> CollisionAudit.of(Trial.of(scenario, "frameRate=20", "duration=120")))
                .toList();
        int crossings = audits.stream().mapToInt(CollisionAudit::wallCrossings).sum();
        double closest =
                audits.stream().mapToDouble(CollisionAudit::closest).min().orElseThrow();
        return Finding.of(crossings == 0 && closest >= 0.2, "%d walls crossed; closest %.3f m", crossings, closest);
    }
}
