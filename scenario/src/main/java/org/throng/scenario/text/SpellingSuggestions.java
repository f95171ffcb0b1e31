package org.throng.scenario.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Helps with a name that is not known. */
public final class SpellingSuggestions {
    private static final int MOST_LISTED = 64;

    private SpellingSuggestions() {}

    /** The end of a message: the known name that was probably meant, or else the known names. */
    public static String hint(String unknown, Collection<String> known) {
        String lower = unknown.toLowerCase(Locale.ROOT);
        Optional<String> nearest = known.stream()
                .filter(name -> Math.abs(name.length() - unknown.length()) <= 4)
                .min(Comparator.comparingInt(name -> edits(lower, name.toLowerCase(Locale.ROOT))))
                .filter(name -> edits(lower, name.toLowerCase(Locale.ROOT)) <= Math.max(1, (unknown.length() + 1) / 3));
        if (nearest.isPresent()) {
            return "did you mean '" + nearest.get() + "'?";
        }
        return known.isEmpty()
                ? "none is defined"
                : "known here: " + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                        + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** Whether one slip of the finger, at most, lies between them. Short names are too alike for that. */
    static boolean isSlip(String typed, String known) {
        return Math.abs(typed.length() - known.length()) <= 1 && edits(typed, known) <= (known.length() > 4 ? 1 : 0);
    }

    /** The Damerau-Levenshtein distance, in its restricted form. */
    private static int edits(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
