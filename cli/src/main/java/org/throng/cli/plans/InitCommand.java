package org.throng.cli.plans;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.TerminalFormatting;
import org.throng.proto.BadInputException;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.scenario.IfcBuildingPreview;
import org.throng.scenario.plan.DrawingSurvey;
import org.throng.scenario.plan.PlanFormat;
import org.throng.scenario.plan.dxf.Drawing;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.yaml.YamlValue;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng init}. */
@Command(
        name = "init",
        description =
                "Lists a model's storeys or a plan's layers, and writes a commented scenario for it to start from.",
        footer = "%nExample: throng init examples/clinic.dxf")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class InitCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "PLAN", description = "An IFC model, or a DXF, WKT, PNG or Moving AI .map file.")
    private Path plan;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The scenario to write. Default: the plan's name with .yaml, in this folder.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace FILE if it exists.")
    private boolean overwrite;

    @Override
    public void run() {
        byte[] content = ScenarioFiles.readFromDisk(plan);
        String name = String.valueOf(plan.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        Path file = out != null ? out : Path.of(name + ".yaml");
        if (Files.exists(file)
                && (!overwrite
                        || !Files.isRegularFile(file)
                        || Arrays.equals(ScenarioFiles.readFromDisk(file), content))) {
            throw new BadInputException(file + " exists; name another file with --out"
                    + (overwrite ? "" : ", or replace it with --overwrite"));
        }
        String text = IfcBuildingPreview.fits(plan.toString(), content)
                ? forModel(content, name, file)
                : forPlan(content, name, file);
        AtomicFileWrite.write(file, unfinished -> Files.writeString(unfinished, text));
        command.commandLine()
                .getErr()
                .println("Wrote " + file + ". Its guesses are marked. See them with:\n  throng check "
                        + TerminalFormatting.quoted(file) + " --png " + TerminalFormatting.quoted(name + "-check.png"));
    }

    private String forModel(byte[] content, String name, Path file) {
        IfcStarterScenario starter = new IfcStarterScenario(IfcBuildingPreview.of(plan.toString(), content));
        starter.lines().forEach(command.commandLine().getOut()::println);
        return starter.text(name, pathFrom(file));
    }

    private String forPlan(byte[] content, String name, Path file) {
        YamlValue place = new YamlValue(plan.toString(), "plan", null, null, null);
        PlanFormat format = place.blame(() -> PlanFormat.of(plan.toString(), content));
        DrawingSurvey survey =
                format == PlanFormat.DXF ? place.blame(() -> new DrawingSurvey(new Drawing(content))) : null;
        if (survey != null) {
            LayerTable.lines(survey).forEach(command.commandLine().getOut()::println);
        }
        return place.blame(() -> new StarterScenario(pathFrom(file), content, format, survey).text(name));
    }

    /** The plan's path as the scenario must give it. A linked folder leads elsewhere by "..", so real paths count. */
    private String pathFrom(Path scenario) {
        try {
            Path folder = Files.createDirectories(scenario.toAbsolutePath().resolveSibling(""))
                    .toRealPath();
            Path target = plan.toAbsolutePath().resolveSibling("").toRealPath().resolve(plan.getFileName());
            boolean related = Objects.equals(folder.getRoot(), target.getRoot());
            return (related ? folder.relativize(target) : target).toString().replace(File.separatorChar, '/');
        } catch (IOException e) {
            throw new CommandFailure("Cannot write " + scenario + ": " + e, e);
        }
    }
}
