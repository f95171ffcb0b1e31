package org.throng.proto;

import java.util.Comparator;

/** The order in which objects are shown to users, which is not that of their numbers. */
public final class ObjectDisplayOrder {
    /** As the scenario lists them, with the gates last. Sort stably, to keep the order within a row. */
    public static final Comparator<ObjectSpec> LISTED =
            Comparator.comparing(ObjectSpec::hasTraversable).thenComparingInt(ObjectSpec::getListedAt);

    private ObjectDisplayOrder() {}
}
