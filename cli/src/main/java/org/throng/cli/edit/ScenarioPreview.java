package org.throng.cli.edit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.throng.cli.plans.ScenarioSummaryText;
import org.throng.engine.world.World;
import org.throng.proto.BadInputException;
import org.throng.scenario.PartialScenario;
import org.throng.scenario.Scenario;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.yaml.YamlTextEditor;

/**
 * What {@code check} makes of a text that is being edited.
 *
 * @param plan absent if not even the floors can be read
 */
record ScenarioPreview(
        List<Problem> problems, String summary, @Nullable PlanOutlines plan) {
    private static final int DEEPEST_PLACE = 4;

    /** @param line 0 if it is in another file */
    record Problem(int line, String message, boolean isMistake) {}

    /** The text as maps, lists and texts; absent if it is no YAML. */
    record Parsed(@Nullable Object tree, List<YamlTextEditor.Place> places) {}

    static Parsed parsed(String name, String text) {
        try {
            YamlTextEditor document = new YamlTextEditor(name, text);
            return new Parsed(document.value(), document.places(DEEPEST_PLACE));
        } catch (BadInputException noYaml) {
            return new Parsed(null, List.of());
        }
    }

    static ScenarioPreview of(Path scenario, String text) {
        String name = String.valueOf(scenario.getFileName());
        byte[] content = text.getBytes(StandardCharsets.UTF_8);
        ScenarioFiles files = ScenarioFiles.besideOnDisk(scenario);
        try {
            Scenario read = Scenario.read(name, content, files, List.of());
            return new ScenarioPreview(
                    read.warnings().stream()
                            .map(warning -> problem(name, warning, false))
                            .toList(),
                    ScenarioSummaryText.headline(read.world().spec()),
                    PlanOutlines.of(read.world(), true));
        } catch (BadInputException refusal) {
            Optional<World> sketch = parsed(name, text).tree() == null
                    ? Optional.empty()
                    : PartialScenario.of(name, content, files, List.of());
            return new ScenarioPreview(
                    List.of(problem(name, String.valueOf(refusal.getMessage()), true)),
                    "",
                    sketch.map(world -> PlanOutlines.of(world, false)).orElse(null));
        }
    }

    private static Problem problem(String name, String message, boolean isMistake) {
        Matcher place = Pattern.compile("(?s)" + Pattern.quote(name) + ":(\\d{1,9}): (.*)")
                .matcher(message);
        return place.matches()
                ? new Problem(Integer.parseInt(place.group(1)), place.group(2), isMistake)
                : new Problem(0, message, isMistake);
    }
}
