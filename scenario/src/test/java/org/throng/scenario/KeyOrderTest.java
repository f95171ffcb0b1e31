package org.throng.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.WorldSpec;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.yaml.Yaml;
import org.throng.scenario.yaml.YamlValue;

/** The order in which a file gives its areas, or any other keys, decides nothing. */
class KeyOrderTest {
    @ParameterizedTest
    @MethodSource("org.throng.scenario.ExactnessTest#examples")
    void everyExampleRunsAlikeWithItsKeysReversed(Path example) throws IOException {
        YamlValue written = Yaml.parse(example.toString(), Files.readString(example));
        Scenario scenario = read(written, example);
        Scenario reversed = read(reversed(written), example);
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        SingleRegionRun other = new SingleRegionRun(reversed.world(), reversed.start());
        while (run.board().getTick() < 1200 && run.board().getAgentSteps() < 300_000) {
            run.step();
            other.step();
        }
        assertThat(other.board()).isEqualTo(run.board());
        assertThat(reversed.world().spec().getLevelsList())
                .isEqualTo(scenario.world().spec().getLevelsList());
    }

    private static Scenario read(YamlValue root, Path example) {
        ScenarioReader reader = new ScenarioReader(root, ScenarioFiles.besideOnDisk(example), WorldSpec.newBuilder());
        return reader.place(reader.readWorld());
    }

    private static YamlValue reversed(YamlValue item) {
        if (item.isList()) {
            return new YamlValue(
                    item.origin(),
                    item.key(),
                    null,
                    item.list().stream().map(KeyOrderTest::reversed).toList(),
                    null);
        }
        // A flock that combines its behaviours by priority takes that from their order.
        if (!item.isMap() || item.named().containsKey("combine")) {
            return item;
        }
        List<String> keys = new ArrayList<>(item.named().keySet());
        Collections.reverse(keys);
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        keys.forEach(key -> entries.put(key, reversed(item.named().get(key))));
        return new YamlValue(item.origin(), item.key(), null, null, entries);
    }
}
