package org.throng.scenario.ifc.step;

import java.util.List;

/** An attribute of an entity. Asking for what it is not throws {@link UnreadableIfcException}. */
public final class StepValue {
    static final StepValue ABSENT = new StepValue("");

    private static final double LARGEST_NUMBER = 1e13;

    record Reference(StepFile file, long number) {}

    record Quoted(StepFile file, int start, int end) {}

    /** A list, or with a type, a typed value such as {@code IFCLABEL('x')}. */
    record Items(String type, List<StepValue> values) {}

    /** One of the records above, or the text of a number or an enumeration's value. */
    private final Object content;

    StepValue(Object content) {
        this.content = content;
    }

    public boolean isPresent() {
        return !content.equals("");
    }

    public double number() {
        try {
            if (untyped().content instanceof String word) {
                double number = Double.parseDouble(word);
                if (Math.abs(number) <= LARGEST_NUMBER) {
                    return number;
                }
            }
        } catch (NumberFormatException noNumber) {
            throw new UnreadableIfcException("a number is missing or malformed");
        }
        throw new UnreadableIfcException("a number is missing or too large");
    }

    public double numberOr(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    /** Empty unless it is a text. */
    public String text() {
        return untyped().content instanceof Quoted quoted ? quoted.file().text(quoted.start(), quoted.end()) : "";
    }

    /** An enumeration's value without its full stops; empty unless it is one. */
    public String word() {
        return untyped().content instanceof String word ? word.replace(".", "") : "";
    }

    /** The name of a typed value's type; empty for any other. */
    public String type() {
        return content instanceof Items items ? items.type() : "";
    }

    /** The number of the entity that it refers to; negative if it refers to none. */
    public long reference() {
        return content instanceof Reference reference ? reference.number() : -1;
    }

    public StepEntity entity() {
        if (content instanceof Reference reference) {
            return reference.file().entity(reference.number());
        }
        throw new UnreadableIfcException("a reference is missing");
    }

    /** An absent value is an empty list, and any other that is no list is a list of one. */
    public List<StepValue> list() {
        if (untyped().content instanceof Items items) {
            return items.values();
        }
        return isPresent() ? List.of(this) : List.of();
    }

    public List<StepEntity> entities() {
        return list().stream().map(StepValue::entity).toList();
    }

    private StepValue untyped() {
        return content instanceof Items items
                        && !items.type().isEmpty()
                        && items.values().size() == 1
                ? items.values().get(0)
                : this;
    }
}
