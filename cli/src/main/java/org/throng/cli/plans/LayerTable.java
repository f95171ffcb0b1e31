package org.throng.cli.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Envelope;
import org.throng.scenario.plan.DrawingSurvey;
import org.throng.scenario.plan.dxf.LayerContents;
import org.throng.scenario.plan.dxf.LayerNames;

/** What a drawing holds, for the terminal. */
final class LayerTable {
    private LayerTable() {}

    static List<String> lines(DrawingSurvey survey) {
        Map<String, LayerContents> layers = survey.layers();
        int width =
                Math.min(60, layers.keySet().stream().mapToInt(String::length).reduce("Layer".length(), Math::max));
        String row = "%-" + width + "s  %6s  %6s  %-17s  %s";
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, row, "Layer", "Closed", "Open", "Size in m", "Not used"));
        layers.forEach((name, layer) -> {
            long closed = layer.entities().stream()
                    .filter(drawn -> drawn.paths().get(0).isClosed())
                    .count();
            Envelope bounds = layer.bounds();
            String size = bounds.isNull()
                    ? ""
                    : String.format(Locale.ROOT, "%.1f x %.1f", bounds.getWidth(), bounds.getHeight());
            lines.add(String.format(
                            Locale.ROOT,
                            row,
                            name,
                            closed,
                            layer.entities().size() - closed,
                            size,
                            String.join(", ", layer.skipped()))
                    .stripTrailing());
        });
        if (!survey.drawing().blockNames().isEmpty()) {
            lines.add("Blocks: "
                    + survey.drawing().blockNames().stream()
                            .map(LayerNames::withoutPrefix)
                            .distinct()
                            .collect(Collectors.joining(", ")));
        }
        lines.add("Units: " + survey.unit().word() + ", " + unitSource(survey));
        return lines;
    }

    static String unitSource(DrawingSurvey survey) {
        return survey.drawing()
                .unit()
                .map(stated -> stated == survey.unit()
                        ? "as the file's header says"
                        : "a guess from its sizes, though the file's header says " + stated.word())
                .orElse("a guess, since the file names none");
    }
}
