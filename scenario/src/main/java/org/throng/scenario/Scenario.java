package org.throng.scenario;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.throng.engine.activity.sources.InitialPlacement;
import org.throng.engine.world.World;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.yaml.ScenarioOverrides;
import org.throng.scenario.yaml.Yaml;
import org.throng.scenario.yaml.YamlValue;

/**
 * A scenario that has been read and checked, ready to run.
 *
 * @param start the state at tick 0
 * @param warnings what is allowed but probably not meant, each with its file and line
 */
public record Scenario(World world, Snapshot start, List<String> warnings) {

    /**
     * Reads a scenario file and the plans that it names.
     *
     * @param overrides each as {@code path=value}
     * @throws org.throng.proto.BadInputException for any mistake, naming file, line and cause
     */
    public static Scenario load(Path file, List<String> overrides) {
        return read(file.toString(), ScenarioFiles.readFromDisk(file), ScenarioFiles.besideOnDisk(file), overrides);
    }

    /** Reads a scenario given as bytes. It reaches no file but through {@code files}. */
    public static Scenario read(String fileName, byte[] content, ScenarioFiles files, List<String> overrides) {
        ScenarioReader reader = reader(fileName, content, files, overrides);
        return reader.place(reader.readWorld());
    }

    /**
     * The same, for whoever needs no agents. Whether everybody finds room is checked only in a crowd of at most so
     * many, since that takes the memory of the whole crowd.
     */
    public static World readWorld(
            String fileName, byte[] content, ScenarioFiles files, List<String> overrides, int mostPlaced) {
        ScenarioReader reader = reader(fileName, content, files, overrides);
        World world = reader.readWorld();
        return InitialPlacement.headCount(world) > mostPlaced
                ? world
                : reader.place(world).world();
    }

    private static ScenarioReader reader(String fileName, byte[] content, ScenarioFiles files, List<String> overrides) {
        String text = TextDecoding.decode(content);
        YamlValue root = Yaml.parse(fileName, text);
        for (String override : overrides) {
            root = ScenarioOverrides.apply(root, override);
        }
        WorldSpec.Builder spec = WorldSpec.newBuilder().setScenarioText(text).addAllOverrides(overrides);
        ScenarioReader reader = new ScenarioReader(root, files, spec);
        TextDecoding.warnIfGarbled(fileName, text.lines().toList(), reader.warnings());
        return reader;
    }

    /** Reads a scenario given as text, which names no other file. */
    public static Scenario parse(String text, String... overrides) {
        return read(
                "scenario.yaml",
                text.getBytes(StandardCharsets.UTF_8),
                ScenarioFiles.of(new TreeMap<>()),
                List.of(overrides));
    }
}
