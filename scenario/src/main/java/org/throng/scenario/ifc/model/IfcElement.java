package org.throng.scenario.ifc.model;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.scenario.ifc.step.StepEntity;
import org.throng.scenario.ifc.step.StepValue;
import org.throng.scenario.text.Wildcards;

/** A storey, a space or a building element of a model, with its relations to others. */
public final class IfcElement {
    /** A careless model can make things parts of each other. */
    private static final int DEEPEST_PART = 12;

    private static final Pattern LIFT = Pattern.compile("(?iu)elevator|\\blift\\b|aufzug|ascenseur|ascensor");
    private static final Pattern ESCALATOR = Pattern.compile("(?iu)escalator|rolltreppe|fahrtreppe|roltrap");
    private static final Pattern FITTING = Pattern.compile("(?iu)door|t(ü|ue)r|button|call|sign|panel|pit|machine");

    private final StepEntity entity;
    private final ElementWalkingRole ownKind;
    private final String name;
    private final String globalId;

    final List<IfcElement> openings = new ArrayList<>();
    final List<IfcElement> fillings = new ArrayList<>();
    final List<StepValue> propertySets = new ArrayList<>();

    @Nullable
    IfcElement whole;

    /** The opening that a door fills, or the element that an opening is cut into. */
    @Nullable
    IfcElement host;

    String statedType;

    IfcElement(StepEntity entity, ElementWalkingRole ownKind) {
        this.entity = entity;
        this.ownKind = ownKind;
        globalId = entity.get(0).text();
        String given = entity.get(2).text();
        String longName = longName();
        String both = longName.contains(given) ? longName : given.contains(longName) ? given : given + " " + longName;
        name = both.isEmpty() ? ownKind.name().toLowerCase(Locale.ROOT) : both;
        statedType = entity.get(8).word();
    }

    private String longName() {
        return ownKind == ElementWalkingRole.SPACE ? entity.get(7).text() : "";
    }

    public StepEntity entity() {
        return entity;
    }

    /** A space's is its number and its long name. */
    public String name() {
        return name;
    }

    public String globalId() {
        return globalId;
    }

    /** The predefined type, such as {@code ROOF} for a slab; empty if there is none. */
    public String statedType() {
        return statedType;
    }

    public ElementWalkingRole kind() {
        if (ownKind == ElementWalkingRole.PART || ownKind == ElementWalkingRole.UNKNOWN) {
            Optional<IfcElement> known = withWholes()
                    .filter(each -> !EnumSet.of(
                                    ElementWalkingRole.PART,
                                    ElementWalkingRole.UNKNOWN,
                                    ElementWalkingRole.STOREY,
                                    ElementWalkingRole.SPACE)
                            .contains(each.ownKind))
                    .findFirst();
            return known.map(each -> each.ownKind).orElseGet(this::transportKind);
        }
        return ownKind;
    }

    /** Many programs export lifts and escalators with nothing but their names to tell what they are. */
    private ElementWalkingRole transportKind() {
        String words = FITTING.matcher(name).find() ? statedType : statedType + " " + name;
        if (ESCALATOR.matcher(words).find()) {
            return ElementWalkingRole.ESCALATOR;
        }
        return LIFT.matcher(words).find() ? ElementWalkingRole.LIFT : ElementWalkingRole.UNKNOWN;
    }

    private Stream<IfcElement> withWholes() {
        return Stream.iterate(this, Objects::nonNull, each -> each.whole).limit(DEEPEST_PART);
    }

    /** The largest of these kinds that it is, or is a part of. */
    public Optional<IfcElement> wholeOf(ElementWalkingRole... kinds) {
        return withWholes()
                .filter(each -> List.of(kinds).contains(each.ownKind))
                .reduce((part, larger) -> larger);
    }

    /** Those cut into it, or into what it is a part of. */
    public List<IfcElement> openings() {
        return withWholes().flatMap(each -> each.openings.stream()).toList();
    }

    public List<IfcElement> fillings() {
        return fillings;
    }

    /** The opening that a door fills, or the element that an opening is cut into. */
    public Optional<IfcElement> host() {
        return Optional.ofNullable(host);
    }

    /** Whether the pattern fits its name, its GlobalId or its IFC type, or a space's number or long name. */
    public boolean matches(String pattern) {
        return pattern.equals(globalId)
                || Stream.of(
                                name,
                                entity.get(2).text(),
                                longName(),
                                entity.type(),
                                entity.type().replace("STANDARDCASE", ""))
                        .anyMatch(text -> !text.isEmpty() && Wildcards.match(pattern, text));
    }

    /** The same for it or for an element that it is a part of. */
    public boolean isNamedBy(List<String> patterns) {
        return withWholes().anyMatch(each -> patterns.stream().anyMatch(each::matches));
    }

    /** Of a door or a space. Its own values come before those of its type. */
    public Optional<StepValue> property(String wanted) {
        return propertySets("IFCPROPERTYSET")
                .flatMap(set -> set.get(4).entities().stream())
                .filter(property -> property.type().equals("IFCPROPERTYSINGLEVALUE") && isNamed(property, wanted))
                .map(property -> property.get(2))
                .filter(StepValue::isPresent)
                .findFirst();
    }

    /** An area among its quantities, by its name without spaces. */
    public Optional<StepValue> quantity(String wanted) {
        return propertySets("IFCELEMENTQUANTITY")
                .flatMap(set -> set.get(5).entities().stream())
                .filter(quantity -> quantity.type().equals("IFCQUANTITYAREA") && isNamed(quantity, wanted))
                .map(quantity -> quantity.get(3))
                .findFirst();
    }

    private static boolean isNamed(StepEntity property, String wanted) {
        return property.get(0).text().replace(" ", "").equalsIgnoreCase(wanted);
    }

    public Stream<StepEntity> propertySets(String type) {
        return propertySets.stream()
                .map(StepValue::entity)
                .filter(set -> set.type().equals(type));
    }

    @Override
    public String toString() {
        return "'" + name + "' (" + globalId + ")";
    }
}
