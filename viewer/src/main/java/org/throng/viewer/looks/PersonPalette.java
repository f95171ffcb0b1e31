package org.throng.viewer.looks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.paint.Color;
import org.throng.proto.DensityColourScale;
import org.throng.proto.Steered;

/**
 * The fixed, numbered set of ways to colour a person: outfits, the steps of a scale, and categories. Every level of
 * detail prepares each of them once.
 */
public final class PersonPalette {
    public static final int SCALE_STEPS = 24;

    /** Okabe and Ito's colours, which stay apart with every common kind of colour blindness. */
    private static final int[] CATEGORY_COLOURS = {
        0x0072B2, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0xF0E442, 0x2B2B2B
    };

    /** Blue, purple, orange, yellow. Lightness rises all the way, so the order can be read without hue. */
    private static final int[] SCALE_STOPS = {0x1B1F78, 0x6A2A9E, 0xBB3F7D, 0xEE7A3C, 0xFBD024};

    /** Any other member of a flock over a pale floor and over a sea bed, a leader, and a predator. */
    private static final int[] CREATURE_COLOURS = {0x6680A0, 0xCFE8F7, 0xF7C531, 0xE8462B};

    private static final int NEUTRAL_COLOUR = 0xB4B9C0;

    private static final int OUTFITS_PER_BUILD = 40;
    private static final int FIRST_STEP = BodyBuild.values().length * OUTFITS_PER_BUILD;
    private static final int FIRST_BAND = FIRST_STEP + SCALE_STEPS;
    private static final int FIRST_CATEGORY = FIRST_BAND + DensityColourScale.LIMITS.size();

    public static final int CATEGORIES = CATEGORY_COLOURS.length;

    /** For those who are in no category. */
    public static final int NEUTRAL = FIRST_CATEGORY + CATEGORIES;

    /** Those that people may have. The paints of fish and birds follow. */
    public static final int COUNT = NEUTRAL + 1;

    private static final int[][] ARGB = tabulate();

    private PersonPalette() {}

    private static int[][] tabulate() {
        List<Map<BodyPart, Integer>> paints = new ArrayList<>();
        for (BodyBuild build : BodyBuild.values()) {
            for (int i = 0; i < OUTFITS_PER_BUILD; i++) {
                paints.add(OutfitGenerator.outfit(build, paints.size()));
            }
        }
        for (int step = 0; step < SCALE_STEPS; step++) {
            paints.add(OutfitGenerator.plain(scaleRgb((step + 0.5) / SCALE_STEPS)));
        }
        DensityColourScale.COLOURS.forEach(colour -> paints.add(OutfitGenerator.plain(colour)));
        for (int colour : CATEGORY_COLOURS) {
            paints.add(OutfitGenerator.plain(colour));
        }
        paints.add(OutfitGenerator.plain(NEUTRAL_COLOUR));
        for (int colour : CREATURE_COLOURS) {
            paints.add(OutfitGenerator.plain(colour));
        }
        int[][] table = new int[paints.size()][BodyPart.values().length];
        for (int paint = 0; paint < table.length; paint++) {
            int[] parts = table[paint];
            paints.get(paint).forEach((part, rgb) -> parts[slot(part)] = 0xFF000000 | rgb);
        }
        return table;
    }

    /** A body part's place in tables and textures, which last no longer than the process. */
    @SuppressWarnings("EnumOrdinal")
    public static int slot(BodyPart part) {
        return part.ordinal();
    }

    @SuppressWarnings("EnumOrdinal")
    static int outfit(BodyBuild build, int choice) {
        return build.ordinal() * OUTFITS_PER_BUILD + choice % OUTFITS_PER_BUILD;
    }

    /** The paint for a share of the scale; values beyond 0 and 1 get its ends. */
    public static int scale(double share) {
        return FIRST_STEP + Math.max(0, Math.min(SCALE_STEPS - 1, (int) (share * SCALE_STEPS)));
    }

    /** By the bands of the reports. */
    public static int density(double peopleASquareMetre) {
        return FIRST_BAND + Math.max(0, DensityColourScale.of(peopleASquareMetre));
    }

    /** Colours repeat after {@link #CATEGORIES}. */
    public static int category(int index) {
        return FIRST_CATEGORY + Math.floorMod(index, CATEGORIES);
    }

    public static int creature(Steered.Role role, boolean isUnderWater) {
        return COUNT
                + switch (role) {
                    case LEADER -> 2;
                    case PREDATOR -> 3;
                    default -> isUnderWater ? 1 : 0;
                };
    }

    /** 0 if the paint leaves that part out. */
    public static int argb(int paint, BodyPart part) {
        return ARGB[paint][slot(part)];
    }

    /** The one colour that stands for a paint. */
    public static int rgb(int paint) {
        return argb(paint, BodyPart.TOP) & 0xFFFFFF;
    }

    public static Color colour(int rgb) {
        return Color.rgb((rgb >> 16) & 255, (rgb >> 8) & 255, rgb & 255);
    }

    /** The scale's colour at a share from 0 to 1. */
    public static int scaleRgb(double share) {
        double along = Math.max(0, Math.min(1, share)) * (SCALE_STOPS.length - 1);
        int stop = Math.min(SCALE_STOPS.length - 2, (int) along);
        int rgb = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int from = (SCALE_STOPS[stop] >> shift) & 255;
            int to = (SCALE_STOPS[stop + 1] >> shift) & 255;
            rgb |= (int) Math.round(from + (to - from) * (along - stop)) << shift;
        }
        return rgb;
    }
}
