package org.throng.cli.results;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.report.Report;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;

/** A folder of results, held against other processes until it is closed. */
public final class RunFolder implements AutoCloseable {
    /** Where results go unless a folder is named. */
    public static final Path DEFAULT_PARENT = Path.of("runs");

    public static final String SUMMARY = "summary.json";
    public static final String CLUSTER = "cluster.json";
    /** The broker's data and the processes' logs of a local cluster. */
    public static final String CLUSTER_DATA = "cluster-data";

    private static final String LOCK = ".throng.lock";
    private static final List<String> RESULTS = List.of(
            RunAddress.FILE_NAME, SUMMARY, CLUSTER, CLUSTER_DATA, DesignResultsFolder.FILE_NAME, StudyPlan.FILE_NAME);

    private final Path path;
    private final FileChannel lock;

    private RunFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /**
     * For a new run, at {@code asked} or else in {@code runs/<id>}. Results that are there are refused, or with {@code
     * overwrite} deleted; other files stay.
     */
    public static RunFolder create(@Nullable Path asked, String runId, boolean overwrite) {
        Path path = asked != null ? asked : DEFAULT_PARENT.resolve(runId);
        RunFolder folder = open(path);
        List<Path> earlier = RESULTS.stream()
                .map(path::resolve)
                .filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS))
                .toList();
        if (!earlier.isEmpty() && !overwrite) {
            folder.close();
            throw new BadInputException(
                    path + " already holds a run. Name another folder with --out, or replace it with --overwrite.");
        }
        earlier.forEach(RunFolder::delete);
        Path report = path.resolve(Report.FILE_NAME);
        if (!earlier.isEmpty() && Report.isReport(report)) {
            List.of(report, Report.tablesOf(report)).forEach(RunFolder::delete);
        }
        return folder;
    }

    public static boolean holdsResults(Path path) {
        return RESULTS.stream().anyMatch(name -> Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS));
    }

    /** Deletes a run's or a study's results, and the folder if nothing else is in it. */
    public static void deleteResults(Path path) {
        try (RunFolder held = open(path)) {
            List<Path> within = new ArrayList<>();
            if (StudyPlan.isIn(held.path)) {
                StudyPlan.readFrom(path).designs().forEach(design -> within.add(path.resolve(design.folder())));
                StudyPlan.readFrom(path).members().forEach(member -> within.add(0, path.resolve(member.folder())));
            } else if (DesignResultsFolder.isIn(path)) {
                DesignResultsFolder.foldersIn(path).forEach(within::add);
            }
            within.stream()
                    .filter(own -> !own.equals(path) && Files.isDirectory(own, LinkOption.NOFOLLOW_LINKS))
                    .forEach(RunFolder::deleteResults);
        }
        create(path, "", true).close();
        // It fails, as it should, if the user has other files there.
        path.toFile().delete();
    }

    /** With whatever it holds. It is made if it is missing. */
    public static RunFolder open(Path path) {
        try {
            Files.createDirectories(path);
            FileChannel lock =
                    FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() != null) {
                return new RunFolder(path, lock);
            }
            lock.close();
            throw inUse(path);
        } catch (OverlappingFileLockException e) {
            throw inUse(path);
        } catch (FileAlreadyExistsException e) {
            throw new BadInputException(e.getFile() + " is a file, not a folder", e);
        } catch (IOException e) {
            throw new BadInputException("Cannot write into " + path + ": " + e, e);
        }
    }

    private static BadInputException inUse(Path path) {
        return new BadInputException(path + " is in use by a run or cluster that is still going");
    }

    public Path path() {
        return path;
    }

    public RunAddress.InFile log() {
        return RunAddress.inFolder(path);
    }

    /** Makes the folder's log a copy of this one, unless it is the same. */
    public void keepCopyOf(RunAddress original) {
        if (!original.equals(log())) {
            LogCopy.toFile(original, log().path());
        }
    }

    /** The file appears whole or not at all. */
    public void writeJson(String name, Object value) {
        Path unfinished = path.resolve("." + name + ".part");
        try {
            Files.writeString(unfinished, Json.indented(value));
            Files.move(unfinished, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            delete(unfinished);
            throw new UncheckedIOException("Cannot write " + path.resolve(name) + ": " + e.getMessage(), e);
        }
    }

    /** Deletes a file, or a folder with all in it, if it is there. It follows no link. */
    public static void delete(Path tree) {
        if (!Files.exists(tree, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        try (Stream<Path> entries = Files.walk(tree)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot delete " + tree + ": " + e, e);
        }
    }

    @Override
    public void close() {
        try (lock) {
            Files.deleteIfExists(path.resolve(LOCK));
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot unlock " + path + ": " + e, e);
        }
    }
}
