package org.throng.viewer.looks;

import org.throng.proto.PersonType;

/** A person's appearance, as a pure function of their id and type: the same in every viewer and at every moment. */
public final class AppearanceFromId {
    private AppearanceFromId() {}

    public static BodyBuild build(int id, int personType) {
        boolean woman = (hash(id, 0) & 1) == 1;
        return switch (personType) {
            case PersonType.PERSON_TYPE_CHILD_VALUE -> BodyBuild.CHILD;
            case PersonType.PERSON_TYPE_ELDERLY_VALUE -> woman ? BodyBuild.OLD_WOMAN : BodyBuild.OLD_MAN;
            case PersonType.PERSON_TYPE_WHEELCHAIR_VALUE -> BodyBuild.SEATED;
            default -> woman ? BodyBuild.WOMAN : BodyBuild.MAN;
        };
    }

    /** The number of their outfit among the {@link PersonPalette}. */
    public static int outfit(int id, int personType) {
        return PersonPalette.outfit(build(id, personType), hash(id, 1));
    }

    /** A factor on their build's size. */
    public static double stature(int id) {
        return 0.95 + 0.1 * share(id, 2);
    }

    /** Where in its cycle their stride starts, from 0 to 1, so that a crowd does not march in step. */
    public static double strideOffset(int id) {
        return share(id, 3);
    }

    static double share(int number, int purpose) {
        return hash(number, purpose) / (double) Integer.MAX_VALUE;
    }

    /** Never negative. */
    static int hash(int number, int purpose) {
        long bits = (number * 64L + purpose + 1) * 0x9E3779B97F4A7C15L;
        bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        bits = (bits ^ (bits >>> 32)) * 0xD6E8FEB86659FD93L;
        return (int) (bits >>> 33);
    }
}
