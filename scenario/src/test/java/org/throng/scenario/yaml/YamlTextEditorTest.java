package org.throng.scenario.yaml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class YamlTextEditorTest {
    private static final String TEXT = """
            # 🙂 Top
            name: a   # kept
            areas:
              # The hall
              hall: &big {box: [0, 0, 4.50, 2], level: g}  # wide
              yard: {<<: *big, level: u}
              same: *big
            people:
            - name: x
              count: 1  # few
            - &second
              name: y
              count: 2
            # The end
            """;

    private static String with(Object value, Object... path) {
        return new YamlTextEditor("s", TEXT).with(List.of(path), value).text();
    }

    @Test
    void onlyWhatChangesIsWritten() {
        assertThat(with(List.of("1", "0", "4.50", "3"), "areas", "hall", "box"))
                .isEqualTo(TEXT.replace("[0, 0, 4.50, 2]", "[1, 0, 4.50, 3]"));
        assertThat(with("7", "people", 0, "count")).isEqualTo(TEXT.replace("count: 1", "count: 7"));
        assertThat(with("b: #c", "name")).isEqualTo(TEXT.replace("name: a ", "name: \"b: #c\" "));
    }

    @Test
    void anAnchorIsSharedAndAnAliasIsNot() {
        assertThat(with("f", "areas", "hall", "level")).isEqualTo(TEXT.replace("level: g", "level: f"));
        assertThat(with("9", "areas", "yard", "box", 0))
                .isEqualTo(TEXT.replace("level: u}", "level: u, box: [9, 0, 4.50, 2]}"));
        assertThat(with("f", "areas", "same", "level"))
                .isEqualTo(TEXT.replace("same: *big", "same: {<<: *big, level: f}"));
        assertThatThrownBy(() -> with(null, "areas", "yard", "box")).hasMessageContaining("comes from an anchor");
        assertThatThrownBy(() -> with(null, "areas", "hall")).hasMessageContaining("alias");
    }

    @Test
    void entriesAreAddedAndRemovedWithTheirLines() {
        assertThat(with("3", "people", 0, "rate")).isEqualTo(TEXT.replace("# few\n", "# few\n  rate: 3\n"));
        assertThat(with(Map.of("name", "z"), "people", 2))
                .isEqualTo(TEXT.replace("# The end", "- {name: z}\n# The end"));
        assertThat(with("1", "doors", "d", "flow"))
                .isEqualTo(TEXT.replace("# The end", "doors:\n  d: {flow: 1}\n# The end"));
        assertThat(with(null, "people", 0)).isEqualTo(TEXT.replace("- name: x\n  count: 1  # few\n", ""));
        assertThat(with(null, "people", 1)).isEqualTo(TEXT.replace("- &second\n  name: y\n  count: 2\n", ""));
        assertThat(with(null, "people", 0, "name")).isEqualTo(TEXT.replace("name: x\n  ", ""));
        assertThat(with(null, "areas", "yard")).isEqualTo(TEXT.replace("  yard: {<<: *big, level: u}\n", ""));
        assertThat(new YamlTextEditor("s", TEXT)
                        .renamed(List.of("areas", "yard"), "back yard")
                        .text())
                .isEqualTo(TEXT.replace("yard", "\"back yard\""));
    }

    @Test
    void jsonStaysJson() throws IOException {
        String text = new YamlTextEditor("s", "{\n\t\"name\": \"a\"\n}")
                .with(List.of("areas", "x"), Map.of("level", "a\"b"))
                .text();
        assertThat(new ObjectMapper().readTree(text).at("/areas/x/level").asText())
                .isEqualTo("a\"b");
    }

    /** In every example that has no anchors, each of many changes reads back as it was made. */
    @Test
    void randomChangesReadBack() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<Object> values = List.of("7", "two words", List.of("1", "2"), Map.of("k", List.of(Map.of("a", "b"))));
        try (Stream<Path> files = Files.list(Path.of("../examples"))) {
            for (Path file : files.filter(each -> each.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                YamlTextEditor document = new YamlTextEditor("s", Files.readString(file));
                List<YamlTextEditor.Place> places = document.text().contains("&") ? List.of() : document.places(6);
                for (int round = 0; round < 25 && !places.isEmpty(); round++) {
                    List<Object> path =
                            places.get(random.nextInt(places.size())).path();
                    Object value = random.nextInt(3) == 0 ? null : values.get(random.nextInt(values.size()));
                    assertThat(document.with(path, value).value())
                            .as("%s %s", file, path)
                            .isEqualTo(YamlTextEditor.changed(document.value(), path, value));
                }
            }
        }
    }
}
