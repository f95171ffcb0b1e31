package org.throng.cli.recorded;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.report.DesignRuns;
import org.throng.analysis.report.Report;
import org.throng.cli.console.CommandFailure;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.results.CriteriaResults;
import org.throng.cli.results.DesignResultsFolder;
import org.throng.cli.results.RunReport;
import org.throng.cli.results.StudyPlan;
import org.throng.proto.BadInputException;
import org.throng.recording.RunAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng report}. */
@Command(
        name = "report",
        description = "Writes a run's report as one HTML file, with its tables as CSV. Several runs are compared.",
        sortOptions = false,
        footer = "%nExample: throng report runs/today runs/wider-door --out comparison.html")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ReportCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "RUN", arity = "1..*", description = RunFinder.RUN + " Or the folder of a study.")
    private List<String> runs;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "A file or a folder. Default: report.html in the run's folder, or else in the current one;"
                    + " for several runs, comparison.html.")
    private @Nullable Path out;

    @Option(names = "--from", paramLabel = "SECONDS", description = "Leave out what happened before.")
    private double fromSeconds = 0;

    @Option(names = "--to", paramLabel = "SECONDS", description = "Leave out what happened after.")
    private double toSeconds = Double.POSITIVE_INFINITY;

    @Option(names = "--force", description = "Replace FILE even if it is not a report.")
    private boolean force;

    @Option(names = "--strict", description = "Exit with 1 if a design does not meet its criteria.")
    private boolean isStrict;

    @Mixin
    private RunFinder finder;

    @Override
    public void run() {
        if (!(fromSeconds >= 0 && toSeconds > fromSeconds)) {
            throw new BadInputException("--from must be 0 or more, and --to must be later");
        }
        Optional<StudyPlan> study = runs.size() == 1
                        && finder.address(runs.get(0)) instanceof RunAddress.InFile
                        && StudyPlan.isIn(Path.of(runs.get(0)))
                ? Optional.of(StudyPlan.readFrom(Path.of(runs.get(0))))
                        .filter(plan -> !plan.variations().isEmpty())
                : Optional.empty();
        List<List<RunAddress>> logs = study.map(plan -> plan.designs().stream()
                        .map(design ->
                                Path.of(runs.get(0)).resolve(design.folder()).toString()))
                .orElseGet(runs::stream)
                .map(this::logsOf)
                .toList();
        Path file = destination();
        List<String> names = study.map(plan -> plan.designs().stream().map(StudyPlan.Design::name))
                .orElseGet(() -> runs.stream().map(ReportCommand::shortName))
                .toList();
        boolean distinct = names.stream().distinct().count() == names.size();
        List<DesignRuns> designs = new ArrayList<>();
        for (int index = 0; index < logs.size(); index++) {
            designs.add(new DesignRuns(
                    (distinct ? names : runs).get(index),
                    logs.get(index).stream()
                            .map(log -> RunReport.study(log, new TimePeriod(fromSeconds, toSeconds)))
                            .toList()));
        }
        Report.write(designs, study.map(StudyPlan::variations).orElse(List.of()), file);
        command.commandLine()
                .getErr()
                .println(TerminalFormatting.plain("Wrote " + file + ", and its tables in " + Report.tablesOf(file)));
        boolean areMet = true;
        for (DesignRuns design : designs) {
            if (designs.size() > 1 && !design.checks().isEmpty()) {
                command.commandLine().getOut().println(TerminalFormatting.plain(design.name) + ":");
            }
            areMet &=
                    CriteriaResults.print(design.checks(), command.commandLine().getOut());
        }
        if (isStrict && designs.stream().allMatch(design -> design.checks().isEmpty())) {
            throw new BadInputException("--strict needs 'criteria' in the scenario");
        } else if (isStrict && !areMet) {
            throw new CommandFailure("The criteria are not met.");
        }
    }

    private List<RunAddress> logsOf(String run) {
        RunAddress address = finder.address(run);
        return address instanceof RunAddress.InFile log
                        && !Files.exists(log.path())
                        && DesignResultsFolder.isIn(Path.of(run))
                ? DesignResultsFolder.logsIn(Path.of(run))
                : List.of(address);
    }

    private static String shortName(String run) {
        return run.replace(File.separatorChar, '/')
                .replaceFirst("(/run)?\\.throng$|/+$", "")
                .replaceFirst(".*/", "");
    }

    private Path destination() {
        Path file = out;
        if (file == null) {
            file = Path.of("");
            if (runs.size() == 1
                    && finder.address(runs.get(0)) instanceof RunAddress.InFile log
                    && log.path().endsWith(RunAddress.FILE_NAME)) {
                file = log.path().resolveSibling(Report.FILE_NAME);
            }
        }
        if (Files.isDirectory(file)) {
            file = file.resolve(runs.size() == 1 ? Report.FILE_NAME : "comparison.html");
        }
        if (!force && Files.exists(file) && !Report.isReport(file)) {
            throw new BadInputException(file + " is not a report. Name another file, or replace it with --force.");
        }
        return file;
    }
}
