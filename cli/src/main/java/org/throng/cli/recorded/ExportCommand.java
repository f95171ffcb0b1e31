package org.throng.cli.recorded;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.throng.analysis.export.CsvExport;
import org.throng.analysis.export.JuPedSimExport;
import org.throng.analysis.export.PedPyExport;
import org.throng.proto.BadInputException;
import org.throng.proto.LevelSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.carrier.LogException;
import org.throng.recording.file.AtomicFileWrite;
import org.throng.recording.file.FileSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng export}. */
@Command(
        name = "export",
        description =
                "Writes a recorded run's tracks as CSV, for PedPy or for JuPedSim, or its whole log as one portable file.",
        footer = "%nExample: throng export runs/station --format csv --out tracks.csv")
@SuppressWarnings("NullAway.Init")
public final class ExportCommand implements Runnable {
    enum Format {
        CSV,
        PEDPY,
        JUPEDSIM,
        LOG
    }

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "RUN", description = RunFinder.RUN)
    private String run;

    @Option(names = "--format", required = true, paramLabel = "F", description = "csv, pedpy, jupedsim or log.")
    private Format format;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "For csv and pedpy, - is standard output.")
    private Path out;

    @Option(names = "--level", paramLabel = "NAME", description = "Only those on this level; may be repeated.")
    private List<String> levelNames = new ArrayList<>();

    @Option(names = "--force", description = "Replace FILE even if it is a run's log.")
    private boolean force;

    @Mixin
    private RunFinder finder;

    @Override
    public void run() {
        RunAddress address = finder.address(run);
        try (RunReader reader = RunReader.open(address)) {
            boolean toStream = out.toString().equals("-") || (Files.exists(out) && !Files.isRegularFile(out));
            checkDestination(toStream);
            reader.dropLostEnd();
            IntPredicate levels = levels(reader.world());
            if (format == Format.LOG) {
                LogCopy.toFile(address, out);
            } else if (format == Format.JUPEDSIM) {
                AtomicFileWrite.write(out, unfinished -> JuPedSimExport.write(reader, levels, unfinished));
            } else if (toStream) {
                writeText(reader, levels, out);
            } else {
                AtomicFileWrite.write(out, unfinished -> writeText(reader, levels, unfinished));
            }
            String note = reader.end().isPresent() ? "" : ". The run has no end: it is still going, or was cut off";
            command.commandLine().getErr().println("Wrote " + reader.frameCount() + " frames to " + out + note);
        } catch (IOException e) {
            throw new LogException(
                    "Cannot write " + (out.toString().equals("-") ? "to standard output" : out) + ": " + e.getMessage(),
                    e);
        }
    }

    private IntPredicate levels(WorldSpec world) {
        List<String> names =
                world.getLevelsList().stream().map(LevelSpec::getName).toList();
        if (levelNames.isEmpty()) {
            if (names.size() > 1 && (format == Format.PEDPY || format == Format.JUPEDSIM)) {
                command.commandLine()
                        .getErr()
                        .println(
                                "Warning: this format has no levels, so all lie on one plane. Choose some with --level.");
            }
            return level -> true;
        }
        if (format == Format.LOG) {
            throw new BadInputException("A log is copied whole, so --format log takes no --level");
        }
        List<String> wholes = world.getLevelsList().stream()
                .map(level -> level.getCore().isEmpty() ? level.getName() : level.getCore())
                .toList();
        for (String name : levelNames) {
            if (!names.contains(name) && !wholes.contains(name)) {
                throw new BadInputException("The run has no level '" + name + "'. It has: "
                        + String.join(", ", wholes.stream().distinct().toList()));
            }
        }
        return level -> levelNames.contains(names.get(level)) || levelNames.contains(wholes.get(level));
    }

    private void writeText(RunReader reader, IntPredicate levels, OutputStream stream) throws IOException {
        if (format == Format.PEDPY) {
            PedPyExport.write(reader, levels, stream);
        } else {
            CsvExport.write(reader, levels, stream);
        }
    }

    private void checkDestination(boolean toStream) {
        if (Files.isDirectory(out) || (toStream && (format == Format.LOG || format == Format.JUPEDSIM))) {
            throw new BadInputException("--out must name a file, and " + out + " is none");
        }
        // An export can be made again; a log cannot.
        if (!force && !toStream && FileSource.isLog(out)) {
            throw new BadInputException(out + " is a run's log. Name another file, or replace it with --force.");
        }
    }

    private void writeText(RunReader reader, IntPredicate levels, Path file) throws IOException {
        if (file.toString().equals("-")) {
            // System.out would swallow the error of a closed pipe, and the export would run on.
            writeText(reader, levels, new FileOutputStream(FileDescriptor.out));
            return;
        }
        try (OutputStream stream = Files.newOutputStream(file)) {
            writeText(reader, levels, stream);
        }
    }
}
