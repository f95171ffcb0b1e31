package org.throng.cli.recorded;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.tracks.MeasuredTracksImport;
import org.throng.cli.console.TerminalFormatting;
import org.throng.cli.results.RunFolder;
import org.throng.cli.results.RunReport;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.status.RunState;
import org.throng.coordinator.status.RunSummary;
import org.throng.proto.Board;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunWriter;
import org.throng.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng import}. */
@Command(
        name = "import",
        description = "Turns measured tracks into a run, to be viewed, reported and compared as simulated ones are.",
        sortOptions = false,
        footer = "%nExample: throng import tracks.txt --scenario door.yaml --fps 25 --units cm")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
public final class ImportCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Parameters(
            paramLabel = "TRACKS",
            description =
                    "Text or CSV with id, frame or time, x and y, plain or .gz; Vadere's .traj; or JuPedSim's SQLite.")
    private Path tracks;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description = "Gives the plan, and the lines and areas to measure. Default: an open floor.")
    private @Nullable Path scenario;

    @Option(names = "--fps", paramLabel = "N", description = "Frames a second, unless the file states them.")
    private @Nullable Double framesASecond;

    @Option(names = "--units", paramLabel = "m|cm|mm", description = "Unless the file states them.")
    private TrackFileReader.@Nullable Unit unit;

    @Option(names = "--out", paramLabel = "DIR", description = "The run's folder. Default: runs/<id>.")
    private @Nullable Path out;

    @Option(names = "--overwrite", description = "Replace the run that DIR holds.")
    private boolean overwrite;

    @Override
    public void run() {
        List<String> warnings = new ArrayList<>();
        MeasuredTracksImport measured = new MeasuredTracksImport(
                TrackFileReader.read(tracks, framesASecond, unit, warnings),
                scenario == null
                        ? null
                        : Scenario.load(scenario, List.of()).world().spec());
        warnings.addAll(measured.warnings);
        warnings.forEach(
                warning -> command.commandLine().getErr().println("Warning: " + TerminalFormatting.plain(warning)));
        WorldSpec world = measured.world();
        String runId = RunIds.next(world.getName());
        try (RunFolder folder = RunFolder.create(out, runId, overwrite)) {
            RunSummary summary;
            try (RunWriter log = RunWriter.create(folder.log(), runId, world)) {
                summary = summary(runId, world, measured.writeTo(log));
                log.finish(summary.toRunEnd(""));
            }
            folder.writeJson(RunFolder.SUMMARY, summary);
            command.commandLine()
                    .getOut()
                    .println("Imported " + TerminalFormatting.count(summary.spawned(), "track", "tracks") + " over "
                            + TerminalFormatting.time(summary.simulatedSeconds()) + " into "
                            + TerminalFormatting.plain(folder.path().toString()));
            RunReport.write(folder.path(), command.commandLine().getOut());
        }
    }

    private static RunSummary summary(String runId, WorldSpec world, Board last) {
        double seconds = Math.round(last.getTick() * world.getTickSeconds() * 1000) / 1000.0;
        return new RunSummary(
                runId,
                world.getName(),
                RunState.FINISHED,
                null,
                0,
                last.getTick(),
                seconds,
                0,
                last.getSpawned(),
                last.getArrived(),
                0,
                0,
                0,
                0,
                0,
                0,
                "",
                0,
                0,
                0,
                List.of(),
                null,
                null,
                null,
                null,
                null);
    }
}
