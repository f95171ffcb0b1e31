package org.throng.coordinator.api;

import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.status.StudyMembership;
import org.throng.engine.world.World;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;

/**
 * The body of {@code POST /api/runs}.
 *
 * @param scenario its text
 * @param fileName what messages call it
 * @param files the plans that it names, by the paths that it gives; in JSON as Base64
 * @param set changes, each as {@code path=value}
 * @param record {@code all} or {@code none}
 * @param id for the run; made up if absent
 * @param paused whether it waits at tick 0 for a command
 * @param study if it is one of a study's runs
 */
public record RunSubmission(
        @Nullable String scenario,
        @Nullable String fileName,
        @Nullable Map<String, byte[]> files,
        @Nullable List<String> set,
        @Nullable Integer regions,
        @Nullable String record,
        @Nullable String id,
        @Nullable Boolean paused,
        @Nullable StudyMembership study) {

    /** Up to so many people are placed at once, so that a source that is too small is refused with its line. */
    private static final int MOST_PLACED = 20_000;

    /** A submission, and its scenario as this machine has read it. */
    public record Checked(RunSubmission submission, Scenario scenario) {}

    /** Reads and checks a scenario file, and packs it with every file that it names. */
    public static Checked pack(Path file, List<String> changes, int regions, boolean frames) {
        byte[] content = ScenarioFiles.readFromDisk(file);
        Map<String, byte[]> files = new TreeMap<>();
        ScenarioFiles disk = ScenarioFiles.besideOnDisk(file);
        Scenario scenario =
                Scenario.read(file.toString(), content, path -> files.computeIfAbsent(path, disk::read), changes);
        return new Checked(
                new RunSubmission(
                        TextDecoding.decode(content),
                        String.valueOf(file.getFileName()),
                        files,
                        changes,
                        regions,
                        frames ? "all" : "none",
                        null,
                        null,
                        null),
                scenario);
    }

    public RunSubmission as(String runId) {
        return new RunSubmission(scenario, fileName, files, set, regions, record, runId, paused, study);
    }

    public RunSubmission pausedAtStart() {
        return new RunSubmission(scenario, fileName, files, set, regions, record, id, true, study);
    }

    /** With other changes, as one of a study's runs. */
    public RunSubmission varied(List<String> changes, StudyMembership place) {
        return new RunSubmission(scenario, fileName, files, changes, regions, record, id, paused, place);
    }

    /** A body that is not a JSON object with the key {@code scenario} is itself the scenario. */
    static RunSubmission parse(byte[] body) {
        String text = TextDecoding.decode(body);
        if (!isEnvelope(text)) {
            return new RunSubmission(text, null, null, null, null, null, null, null, null);
        }
        try {
            return Json.readStrictly(text, RunSubmission.class);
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
    World readWorld() {
        return Scenario.readWorld(
                name(),
                content(),
                ScenarioFiles.of(Objects.requireNonNullElse(files, Map.of())),
                changes(),
                MOST_PLACED);
    }

    /** With everybody placed. */
    public Scenario read() {
        return Scenario.read(
                name(), content(), ScenarioFiles.of(Objects.requireNonNullElse(files, Map.of())), changes());
    }

    private String name() {
        return Objects.requireNonNullElse(fileName, "scenario.yaml");
    }

    private byte[] content() {
        if (scenario == null || (set != null && set.stream().anyMatch(Objects::isNull))) {
            throw new BadInputException("scenario and each entry of set must be text");
        }
        return scenario.getBytes(StandardCharsets.UTF_8);
    }

    public List<String> changes() {
        return Objects.requireNonNullElse(set, List.of());
    }

    public boolean recordsFrames() {
        if (record != null && !record.equals("all") && !record.equals("none")) {
            throw new BadInputException("record must be all or none");
        }
        return !"none".equals(record);
    }
}
