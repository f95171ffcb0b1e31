package org.throng.scenario.ifc.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.TopologyException;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** What was skipped in a model or could not be joined, by cause. */
public final class SkippedElements {
    private final Map<String, Set<String>> byCause = new LinkedHashMap<>();

    public void add(IfcElement element, String cause) {
        byCause.computeIfAbsent(cause, none -> new LinkedHashSet<>()).add(element.toString());
    }

    /** Runs a task for one element. If its data make no sense, it is noted and the rest of the model goes on. */
    public void attempt(IfcElement element, Runnable task) {
        try {
            task.run();
        } catch (UnreadableIfcException unreadable) {
            add(element, "skipped, since " + unreadable.reason());
        } catch (TopologyException | IllegalArgumentException degenerate) {
            add(element, "skipped, since its shape is degenerate");
        }
    }

    /** One for each cause, which names at most so many elements. */
    public List<String> lines(int mostNamed) {
        List<String> lines = new ArrayList<>();
        byCause.forEach((cause, elements) -> lines.add(cause + ": "
                + elements.stream().limit(mostNamed).collect(Collectors.joining(", "))
                + (elements.size() > mostNamed
                        ? " and " + (elements.size() - mostNamed) + " more, which 'throng init' lists"
                        : "")));
        return lines;
    }
}
