package org.throng.viewer.looks;

import static org.throng.viewer.looks.BodyPart.BACKPACK;
import static org.throng.viewer.looks.BodyPart.BAG;
import static org.throng.viewer.looks.BodyPart.EYES;
import static org.throng.viewer.looks.BodyPart.FOREARMS;
import static org.throng.viewer.looks.BodyPart.HAIR;
import static org.throng.viewer.looks.BodyPart.HAT;
import static org.throng.viewer.looks.BodyPart.HIPS;
import static org.throng.viewer.looks.BodyPart.LONG_HAIR;
import static org.throng.viewer.looks.BodyPart.SHINS;
import static org.throng.viewer.looks.BodyPart.SHOES;
import static org.throng.viewer.looks.BodyPart.SKIN;
import static org.throng.viewer.looks.BodyPart.SKIRT;
import static org.throng.viewer.looks.BodyPart.THIGHS;
import static org.throng.viewer.looks.BodyPart.TOP;
import static org.throng.viewer.looks.BodyPart.WHEELCHAIR;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Puts outfits together. An outfit maps body parts to RGB colours, and leaves out those that are not worn. */
final class OutfitGenerator {
    private static final int[] SKINS = {0xF6D2B8, 0xEFC19E, 0xE3AE86, 0xC98F62, 0xA36B44, 0x74492F};
    private static final int[] DARK_HAIR = {0x1E1A19, 0x2E211A, 0x45301F};
    private static final int[] ANY_HAIR = {0x241D1A, 0x45301F, 0x6B4628, 0xA9793F, 0xD2B06A, 0x8F4322};
    private static final int[] GREY_HAIR = {0xB9B9BC, 0xDADADC, 0x93959A};
    private static final int[] TOPS = {
        0x23406E, 0x2F6FB5, 0x6FA8D6, 0x1F7F80, 0x3E7D4E, 0x77803F, 0xE3AD2F, 0xE07632, 0xC23B34, 0x7D2638, 0xD9788F,
        0x6A4C93, 0xF1EEE6, 0x7C838D, 0x33373F, 0xB98D5C, 0x263247, 0xCF4F45
    };
    private static final int[] BOTTOMS = {0x27344F, 0x35507A, 0x54739E, 0x25272D, 0x4A4E57, 0x9C8865, 0x4E4033};
    private static final int[] SHOE_COLOURS = {0x1F1F23, 0x4A3222, 0xECECEC, 0x2C3140};
    private static final int[] LUGGAGE = {0x6E4526, 0x23252B, 0xA8352F, 0x2D5C7C, 0xC7923A, 0x4B6143};
    private static final int DARK = 0x24262C;

    private final int number;
    private int choices;

    private OutfitGenerator(int number) {
        this.number = number;
    }

    /** The same for the same arguments. */
    static Map<BodyPart, Integer> outfit(BodyBuild build, int number) {
        return new OutfitGenerator(number).dress(build);
    }

    /** One colour from head to foot, for figures that stand for a value. */
    static Map<BodyPart, Integer> plain(int rgb) {
        Map<BodyPart, Integer> outfit = new EnumMap<>(BodyPart.class);
        List.of(SKIN, HAIR, TOP, FOREARMS, HIPS, THIGHS, SHINS, SHOES).forEach(part -> outfit.put(part, rgb));
        outfit.put(WHEELCHAIR, DARK);
        return outfit;
    }

    private Map<BodyPart, Integer> dress(BodyBuild build) {
        boolean old = build == BodyBuild.OLD_MAN || build == BodyBuild.OLD_WOMAN;
        boolean woman = switch (build) {
            case WOMAN, OLD_WOMAN -> true;
            case CHILD, SEATED -> chance(0.5);
            case MAN, OLD_MAN -> false;
        };
        int skin = pick(SKINS);
        int hair = pick(old ? GREY_HAIR : skin >= SKINS[2] ? ANY_HAIR : DARK_HAIR);
        int top = pick(TOPS);
        int bottom = pick(BOTTOMS);
        boolean skirt = woman && build != BodyBuild.SEATED && chance(0.4);

        Map<BodyPart, Integer> outfit = new EnumMap<>(BodyPart.class);
        outfit.putAll(Map.of(SKIN, skin, HAIR, hair, EYES, DARK, TOP, top, WHEELCHAIR, DARK));
        outfit.put(FOREARMS, !old && chance(0.3) ? skin : top);
        outfit.put(HIPS, skirt && chance(0.5) ? top : bottom);
        outfit.put(THIGHS, skirt ? outfit.getOrDefault(HIPS, bottom) : bottom);
        outfit.put(SHINS, skirt || chance(build == BodyBuild.CHILD ? 0.5 : 0.06) ? skin : bottom);
        outfit.put(SHOES, pick(SHOE_COLOURS));
        if (skirt) {
            outfit.put(SKIRT, outfit.getOrDefault(HIPS, bottom));
        }
        if (woman && !old && chance(0.8)) {
            outfit.put(LONG_HAIR, hair);
        }
        if (chance(old ? 0.4 : 0.13)) {
            outfit.put(HAT, pick(LUGGAGE));
        }
        if (build != BodyBuild.SEATED && chance(0.6)) {
            outfit.put(build == BodyBuild.CHILD || (!old && chance(0.5)) ? BACKPACK : BAG, pick(LUGGAGE));
        }
        return outfit;
    }

    private int pick(int[] colours) {
        return colours[AppearanceFromId.hash(number, 8 + choices++) % colours.length];
    }

    private boolean chance(double probability) {
        return AppearanceFromId.share(number, 8 + choices++) < probability;
    }
}
