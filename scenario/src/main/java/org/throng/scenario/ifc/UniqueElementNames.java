package org.throng.scenario.ifc;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.scenario.ifc.model.IfcElement;

/** Names things as the model does. Where several share a name each gets its GlobalId, which a revision keeps. */
final class UniqueElementNames {
    private final Map<String, Long> uses;
    private final Map<IfcElement, String> given = new HashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** For elements whose names must differ from each other and from the reserved ones. */
    UniqueElementNames(Stream<IfcElement> elements, String... reserved) {
        uses = Stream.concat(elements.distinct().map(IfcElement::name), Stream.of(reserved))
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    }

    String of(IfcElement element) {
        return given.computeIfAbsent(
                element,
                each -> unique(
                        uses.getOrDefault(each.name(), 0L) > 1
                                ? each.name() + " (" + each.globalId() + ")"
                                : each.name()));
    }

    /** The name, with a number if it has been given before. */
    String unique(String name) {
        String free = name;
        for (int count = 2; !taken.add(free); count++) {
            free = name + " " + count;
        }
        return free;
    }
}
