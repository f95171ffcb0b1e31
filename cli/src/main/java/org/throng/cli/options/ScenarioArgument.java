package org.throng.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario that a command reads, with the changes that are asked for. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ScenarioArgument {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario file, in YAML or JSON.")
    public Path file;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Change a value of the scenario, such as populations.crowd.count=500.")
    public List<String> changes = new ArrayList<>();
}
