package org.throng.cli.plans;

import java.awt.image.BufferedImage;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.options.ScenarioArgument;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.scenario.PartialScenario;
import org.throng.scenario.Scenario;
import org.throng.scenario.plan.PlanFormat;
import org.throng.scenario.site.ScenarioFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code throng check}. */
@Command(
        name = "check",
        description = "Checks a scenario without running it, and says what was understood.",
        footer = "%nExample: throng check examples/clinic.yaml --png clinic.png")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class CheckCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private ScenarioArgument argument;

    @Option(
            names = "--png",
            paramLabel = "FILE",
            description =
                    "Draw the floors as understood, with what is cut off or too narrow. Also for a refused scenario.")
    private @Nullable Path png;

    @Option(
            names = "--smoke",
            paramLabel = "X,Y[,LEVEL]",
            description =
                    "Print the smoke at this point over time, as a table, to hold it against the fire model's own.")
    private @Nullable String smokePoint;

    @Option(names = "--all", description = "List every area, door and so on, however many there are.")
    private boolean all;

    private final Map<String, byte[]> filesRead = new TreeMap<>();

    @Override
    public void run() {
        String name = argument.file.toString();
        byte[] content = ScenarioFiles.readFromDisk(argument.file);
        ScenarioFiles disk = ScenarioFiles.besideOnDisk(argument.file);
        ScenarioFiles files = path -> filesRead.computeIfAbsent(path, disk::read);
        Scenario scenario;
        try {
            scenario = Scenario.read(name, content, files, argument.changes);
        } catch (BadInputException refusal) {
            if (png != null) {
                PartialScenario.of(name, content, files, argument.changes).ifPresent(this::draw);
            }
            throw refusal;
        }
        scenario.warnings().forEach(warning -> say("Warning: " + warning));
        (smokePoint == null
                        ? new ScenarioSummaryText(
                                        all || hasModel(scenario.world().spec()))
                                .lines(scenario.world().spec())
                        : SmokeAtPointCsv.lines(scenario.world().spec(), smokePoint))
                .forEach(line -> command.commandLine().getOut().println(TerminalFormatting.plain(line)));
        draw(scenario.world());
    }

    /** The names in a model stand nowhere in the scenario, so the user has no other list of them. */
    private static boolean hasModel(WorldSpec world) {
        return world.getLevelsList().stream().anyMatch(level -> level.getWallsCount() > 0);
    }

    private void draw(World world) {
        if (png == null) {
            return;
        }
        checkDestination(png);
        PlanProblems findings = new PlanProblems(world);
        BufferedImage picture = AllLevelsPlanPicture.draw(world, findings);
        AtomicFileWrite.write(png, unfinished -> {
            try (OutputStream out = Files.newOutputStream(unfinished)) {
                ImageIO.write(picture, "png", out);
            }
        });
        say("Drew " + png + ": " + findings.summary());
    }

    /** An earlier picture is replaced. A plan is not, though it may be a picture too. */
    private void checkDestination(Path file) {
        if (!Files.exists(file)) {
            return;
        }
        byte[] old = Files.isRegularFile(file) ? ScenarioFiles.readFromDisk(file) : new byte[1];
        if (filesRead.values().stream().anyMatch(read -> Arrays.equals(read, old))) {
            throw new BadInputException(file + " is a file that the scenario reads; give --png another name");
        }
        if (old.length > 0 && !PlanFormat.isPng(old)) {
            throw new BadInputException(file + " exists and is no PNG picture; give --png another name");
        }
    }

    private void say(String message) {
        command.commandLine().getErr().println(TerminalFormatting.plain(message));
    }
}
