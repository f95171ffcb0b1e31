package org.throng.scenario.ifc.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What an element of a model means to those who walk. */
public enum ElementWalkingRole {
    STOREY("BUILDINGSTOREY"),
    SPACE("SPACE"),
    SLAB("SLAB"),
    COVERING("COVERING"),
    ROOF("ROOF"),
    WALL("WALL CURTAINWALL PLATE COLUMN CHIMNEY"),
    WINDOW("WINDOW"),
    RAILING("RAILING"),
    MEMBER("MEMBER"),
    FURNITURE("FURNISHINGELEMENT FURNITURE SYSTEMFURNITUREELEMENT SANITARYTERMINAL"),
    DOOR("DOOR"),
    OPENING("OPENINGELEMENT OPENING"),
    STAIR("STAIR STAIRFLIGHT"),
    RAMP("RAMP RAMPFLIGHT"),
    LIFT(""),
    ESCALATOR(""),
    /** A layer or a piece, which is of its whole's kind. */
    PART("BUILDINGELEMENTPART"),
    /** The model does not say what it is. */
    UNKNOWN("BUILDINGELEMENTPROXY TRANSPORTELEMENT");

    private final String types;

    ElementWalkingRole(String types) {
        this.types = types;
    }

    /** For an entity's type in capitals. Empty for all that has no bearing on walking, such as pipes and beams. */
    static Optional<ElementWalkingRole> ofType(String type) {
        String plain = type.replaceFirst("^IFC", "").replaceFirst("(STANDARD|ELEMENTED)CASE$", "");
        return Arrays.stream(values())
                .filter(kind ->
                        !plain.isEmpty() && List.of(kind.types.split(" ")).contains(plain))
                .findFirst();
    }
}
