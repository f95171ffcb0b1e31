package org.throng.cli.recorded;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.throng.analysis.export.CsvExport;
import org.throng.proto.BadInputException;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;
import org.throng.recording.RunReader;
import org.throng.recording.carrier.LogException;
import org.throng.recording.file.FileSource;
import org.throng.recording.file.WholeFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code throng export}. */
@Command(
        name = "export",
        description = "Writes a recorded run's tracks as CSV, or its whole log as one portable file.",
        footer = "%nExample: throng export runs/station --format csv --out tracks.csv")
@SuppressWarnings("NullAway.Init")
public final class ExportCommand implements Runnable {
    enum Format {
        CSV,
        LOG
    }

    @Spec
    private CommandSpec command;

    @Parameters(paramLabel = "RUN", description = RunFinder.RUN)
    private String run;

    @Option(names = "--format", required = true, paramLabel = "F", description = "csv or log.")
    private Format format;

    @Option(names = "--out", required = true, paramLabel = "FILE", description = "For csv, - is standard output.")
    private Path out;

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
            if (format == Format.LOG) {
                LogCopy.toFile(address, out);
            } else if (toStream) {
                writeCsv(reader, out);
            } else {
                WholeFile.write(out, unfinished -> writeCsv(reader, unfinished));
            }
            String note = reader.end().isPresent() ? "" : ". The run has no end: it is still going, or was cut off";
            command.commandLine().getErr().println("Wrote " + reader.frameCount() + " frames to " + out + note);
        } catch (IOException e) {
            throw new LogException(
                    "Cannot write " + (out.toString().equals("-") ? "to standard output" : out) + ": " + e.getMessage(),
                    e);
        }
    }

    private void checkDestination(boolean toStream) {
        if (Files.isDirectory(out) || (toStream && format == Format.LOG)) {
            throw new BadInputException("--out must name a file, and " + out + " is none");
        }
        // An export can be made again; a log cannot.
        if (!force && !toStream && FileSource.isLog(out)) {
            throw new BadInputException(out + " is a run's log. Name another file, or replace it with --force.");
        }
    }

    private static void writeCsv(RunReader reader, Path file) throws IOException {
        if (file.toString().equals("-")) {
            // System.out would swallow the error of a closed pipe, and the export would run on.
            CsvExport.write(reader, new FileOutputStream(FileDescriptor.out));
            return;
        }
        try (OutputStream stream = Files.newOutputStream(file)) {
            CsvExport.write(reader, stream);
        }
    }
}
