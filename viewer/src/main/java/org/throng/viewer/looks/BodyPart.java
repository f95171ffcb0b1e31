package org.throng.viewer.looks;

/** What an outfit gives a colour to. Every figure has all of these; one that an outfit leaves clear is not seen. */
public enum BodyPart {
    SKIN,
    HAIR,
    LONG_HAIR,
    EYES,
    TOP,
    FOREARMS,
    HIPS,
    THIGHS,
    SHINS,
    SHOES,
    SKIRT,
    HAT,
    BAG,
    BACKPACK,
    WHEELCHAIR
}
