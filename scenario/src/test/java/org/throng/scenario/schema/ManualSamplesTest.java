package org.throng.scenario.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.yaml.snakeyaml.Yaml;

/** Holds each YAML sample of the manual against the schema, which {@link SchemaTest} holds against the readers. */
class ManualSamplesTest {
    private static final ScenarioSchema SCHEMA = new ScenarioSchema();
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final Pattern BLOCK = Pattern.compile("(?s)```yaml\n(.*?)```");

    /** Each key of a sample by itself, since it may show several forms of one. Those beside a model need it. */
    static Stream<Arguments> entries() throws IOException {
        List<Arguments> entries = new ArrayList<>();
        try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
            for (Path page : pages.filter(file -> file.toString().endsWith(".md"))
                    .sorted()
                    .toList()) {
                BLOCK.matcher(Files.readString(page))
                        .results()
                        .flatMap(block -> block.group(1).startsWith("model:")
                                ? Stream.of(block.group(1))
                                : Pattern.compile("(?m)^(?=\\w)").splitAsStream(block.group(1)))
                        .forEach(entry -> entries.add(Arguments.of(page.getFileName(), entry)));
            }
        }
        return entries.stream();
    }

    @ParameterizedTest(name = "{0} {index}")
    @MethodSource("entries")
    void itIsPartOfAScenario(Path page, String entry) {
        ObjectNode sample = JSON.valueToTree(new Yaml().load(entry));
        ObjectNode scenario = JSON.createObjectNode();
        scenario.putArray("levels").addObject().put("walkable", "POLYGON ((0 0, 9 0, 9 9, 0 0))");
        if (SCHEMA.keysOf("").contains(sample.fieldNames().next())) {
            scenario.setAll(sample);
        } else {
            scenario.putArray("populations")
                    .addObject()
                    .put("name", "crowd")
                    .put("count", 1)
                    .put("from", "hall")
                    .setAll(sample);
        }
        assertThat(SCHEMA.complaints(scenario)).as("%s: %s", page, entry).isEmpty();
    }
}
