package org.throng.bench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The options with which every benchmark times an example. */
final class ExampleRunOptions {
    /** The simulated seconds of those that would take minutes. All others run to their end. */
    private static final Map<String, Integer> SHORTENED = Map.of("festival.yaml", 300, "street.yaml", 60);

    private ExampleRunOptions() {}

    static String[] of(Path example, String... further) {
        List<String> options = new ArrayList<>(List.of(further));
        options.add("--record=none");
        Integer seconds = SHORTENED.get(example.getFileName().toString());
        if (seconds != null) {
            options.add("--duration=" + seconds);
        }
        return options.toArray(String[]::new);
    }
}
