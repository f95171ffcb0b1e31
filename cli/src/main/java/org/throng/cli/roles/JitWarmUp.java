package org.throng.cli.roles;

import java.util.function.BooleanSupplier;
import org.throng.coordinator.local.LocalRun;
import org.throng.coordinator.local.ThreadCountPolicy;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.recording.carrier.DaemonThreads;
import org.throng.scenario.Scenario;

/** Steps a made-up crowd while a new node has nothing to do, so that its first run finds the code compiled. */
final class JitWarmUp {
    private static final int REGIONS = 4;
    private static final String SCENARIO = """
            version: 1
            name: warm-up
            duration: 20
            levels:
              - name: ground
                walkable: POLYGON ((0 0, 90 0, 90 70, 0 70, 0 0), (44 20, 46 20, 46 22, 44 22, 44 20))
            areas:
              west: {box: [5, 0, 45, 70]}
              east: {box: [45, 0, 85, 70]}
              west-exit: {box: [0, 0, 2, 70]}
              east-exit: {box: [88, 0, 90, 70]}
            populations:
              - {name: eastward, count: 2500, from: west, journey: [{exit: east-exit}]}
              - {name: westward, count: 2500, from: east, journey: [{exit: west-exit}]}
            """;

    private JitWarmUp() {}

    /** It stops as soon as the node has work. */
    static void start(BooleanSupplier idle) {
        if (!Boolean.parseBoolean(System.getProperty("throng.warm-up", "true"))) {
            return;
        }
        DaemonThreads.start("throng-warm-up", () -> {
            Scenario scenario = Scenario.parse(SCENARIO);
            LocalRun run = LocalRun.of(
                    RunSettings.inOneProcess("warm-up", REGIONS, false), scenario.world(), scenario.start(), null);
            run.run(ThreadCountPolicy.exactly(1), status -> {
                if (!idle.getAsBoolean()) {
                    run.cancel();
                }
            });
        });
    }
}
