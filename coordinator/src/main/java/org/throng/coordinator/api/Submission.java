package org.throng.coordinator.api;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.Text;

/**
 * The body of {@code POST /api/runs}.
 *
 * @param scenario its text
 * @param fileName what messages call it
 * @param files the plans that it names, by the paths that it gives; in JSON as Base64
 * @param set changes, each as {@code path=value}
 * @param record {@code all} or {@code none}
 * @param id for the run; made up if absent
 */
public record Submission(
        @Nullable String scenario,
        @Nullable String fileName,
        @Nullable Map<String, byte[]> files,
        @Nullable List<String> set,
        @Nullable Integer regions,
        @Nullable String record,
        @Nullable String id) {

    /** A submission, and its scenario as this machine has read it. */
    public record Checked(Submission submission, Scenario scenario) {}

    /** Reads and checks a scenario file, and packs it with every file that it names. */
    public static Checked pack(Path file, List<String> changes, int regions, boolean frames) {
        byte[] content = ScenarioFiles.readFromDisk(file);
        Map<String, byte[]> files = new TreeMap<>();
        ScenarioFiles disk = ScenarioFiles.besideOnDisk(file);
        Scenario scenario =
                Scenario.read(file.toString(), content, path -> files.computeIfAbsent(path, disk::read), changes);
        return new Checked(
                new Submission(
                        Text.decode(content),
                        String.valueOf(file.getFileName()),
                        files,
                        changes,
                        regions,
                        frames ? "all" : "none",
                        null),
                scenario);
    }

    public Submission as(String runId) {
        return new Submission(scenario, fileName, files, set, regions, record, runId);
    }

    /** A body that is not a JSON object with the key {@code scenario} is itself the scenario. */
    static Submission parse(byte[] body) {
        String text = Text.decode(body);
        if (!isEnvelope(text)) {
            return new Submission(text, null, null, null, null, null, null);
        }
        try {
            return Json.readStrictly(text, Submission.class);
        } catch (UncheckedIOException e) {
            throw new BadInputException("The submission cannot be read: " + e.getMessage(), e);
        }
    }

    private static boolean isEnvelope(String text) {
        try {
            return text.stripLeading().startsWith("{")
                    && Json.read(text, Map.class).containsKey("scenario");
        } catch (UncheckedIOException notJson) {
            return false;
        }
    }

    /** It reaches none of this machine's files. */
    Scenario read() {
        if (scenario == null || (set != null && set.stream().anyMatch(Objects::isNull))) {
            throw new BadInputException("scenario and each entry of set must be text");
        }
        return Scenario.read(
                Objects.requireNonNullElse(fileName, "scenario.yaml"),
                scenario.getBytes(StandardCharsets.UTF_8),
                ScenarioFiles.of(Objects.requireNonNullElse(files, Map.of())),
                Objects.requireNonNullElse(set, List.of()));
    }

    boolean recordsFrames() {
        if (record != null && !record.equals("all") && !record.equals("none")) {
            throw new BadInputException("record must be all or none");
        }
        return !"none".equals(record);
    }
}
