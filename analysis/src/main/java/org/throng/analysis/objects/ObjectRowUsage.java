package org.throng.analysis.objects;

import java.util.List;
import org.throng.proto.ObjectSpec;

/** A row of like objects, with their use taken together and one by one. */
public record ObjectRowUsage(ObjectUsage usage, List<Member> members) {
    /** One object. */
    public record Member(ObjectSpec spec, ObjectUsage usage) {}

    static ObjectRowUsage of(List<Member> members) {
        return new ObjectRowUsage(
                ObjectUsage.together(members.stream().map(Member::usage).toList()), members);
    }

    public ObjectSpec first() {
        return members.get(0).spec();
    }

    public String name() {
        return first().getRow();
    }

    /** Signs and boards have none. */
    public boolean hasLines() {
        return first().getLinesCount() > 0;
    }
}
