package org.throng.scenario.ifc.model;

import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.ifc.shape.ElementBody;
import org.throng.scenario.ifc.shape.ModelShapes;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepFile;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.ifc.step.UnreadableIfcException;

/** The elements of an IFC model that bear on walking. Their bodies are worked out when asked for, and not kept. */
public final class IfcModel {
    private final StepFile file;
    private final ModelShapes shapes;
    private final Map<Long, IfcElement> elements = new LinkedHashMap<>();
    private final SkippedElements skipped = new SkippedElements();

    /** @throws BadInputException if the file is no model, or is cut short */
    public IfcModel(byte[] content) {
        file = IfcFile.open(content);
        try {
            shapes = new ModelShapes(file);
        } catch (UnreadableIfcException unreadable) {
            throw new BadInputException("the model's units cannot be read: " + unreadable.reason());
        }
        forEach(
                type -> ElementWalkingRole.ofType(type).isPresent(),
                entity -> ElementWalkingRole.ofType(entity.type())
                        .ifPresent(kind -> elements.put(entity.number(), new IfcElement(entity, kind))));
        relate("IFCRELAGGREGATES", (whole, part) -> part.whole = whole);
        relate("IFCRELVOIDSELEMENT", (host, opening) -> {
            host.openings.add(opening);
            opening.host = host;
        });
        relate("IFCRELFILLSELEMENT", (opening, filling) -> {
            opening.fillings.add(filling);
            filling.host = opening;
        });
        define("IFCRELDEFINESBYPROPERTIES", (element, sets) -> element.propertySets.addAll(sets.list()));
        define("IFCRELDEFINESBYTYPE", IfcModel::takeFromType);
    }

    private static void takeFromType(IfcElement element, StepValue reference) {
        StepEntity type = reference.entity();
        element.propertySets.addAll(type.get(5).list());
        if (element.statedType.isEmpty() || element.statedType.equals("NOTDEFINED")) {
            element.statedType = type.get(9).word();
        }
    }

    private void forEach(Predicate<String> types, Consumer<StepEntity> action) {
        for (long number : file.numbersOf(types)) {
            try {
                action.accept(file.entity(number));
            } catch (UnreadableIfcException unreadable) {
                throw new BadInputException("the model is damaged at #" + number + ": " + unreadable.reason());
            }
        }
    }

    private List<IfcElement> elementsIn(StepValue references) {
        return references.list().stream()
                .flatMap(reference -> Stream.ofNullable(elements.get(reference.reference())))
                .toList();
    }

    private void relate(String type, BiConsumer<IfcElement, IfcElement> action) {
        forEach(
                type::equals,
                relation -> elementsIn(relation.get(4)).stream()
                        .limit(1)
                        .forEach(one -> elementsIn(relation.get(5)).forEach(other -> action.accept(one, other))));
    }

    private void define(String type, BiConsumer<IfcElement, StepValue> action) {
        Set<ElementWalkingRole> described = EnumSet.of(
                ElementWalkingRole.DOOR,
                ElementWalkingRole.SPACE,
                ElementWalkingRole.SLAB,
                ElementWalkingRole.COVERING,
                ElementWalkingRole.UNKNOWN);
        forEach(
                type::equals,
                relation -> elementsIn(relation.get(4)).stream()
                        .filter(element -> described.contains(element.kind()))
                        .forEach(element -> skipped.attempt(element, () -> action.accept(element, relation.get(5)))));
    }

    /** Such as IFC2X3. */
    public String schema() {
        return file.schema();
    }

    public ModelShapes shapes() {
        return shapes;
    }

    public SkippedElements omissions() {
        return skipped;
    }

    /** In the order of the file. */
    public Collection<IfcElement> elements() {
        return elements.values();
    }

    /** Takes out the elements that the patterns name, with their parts. */
    public void leaveOut(List<String> patterns) {
        elements.values().removeIf(element -> element.isNamedBy(patterns));
    }

    public List<IfcElement> all(ElementWalkingRole... kinds) {
        return elements().stream()
                .filter(element -> List.of(kinds).contains(element.kind()))
                .toList();
    }

    /** Does the task for each element of the kinds. Those for which it fails are noted. */
    public void forEach(Consumer<IfcElement> task, ElementWalkingRole... kinds) {
        all(kinds).forEach(element -> skipped.attempt(element, () -> task.accept(element)));
    }

    public ElementBody bodyOf(IfcElement element) {
        return new ElementBody(shapes.bodyOf(element.entity()));
    }
}
