package org.throng.cli.plans;

import org.throng.cli.console.Words;
import org.throng.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code throng check}. */
@Command(name = "check", description = "Checks a scenario without running it, and says what was understood.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScenarioArgument argument;

    @Override
    public void run() {
        Scenario scenario = Scenario.load(argument.file, argument.changes);
        scenario.warnings()
                .forEach(warning -> command.commandLine().getErr().println("Warning: " + Words.plain(warning)));
        ScenarioText.lines(scenario.world().spec())
                .forEach(line -> command.commandLine().getOut().println(Words.plain(line)));
    }
}
