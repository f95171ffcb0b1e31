package org.throng.proto;

import java.util.Locale;
import java.util.stream.Collectors;

/** Writes users' text so that a scenario reads it back as it was. */
public final class YamlText {
    private YamlText() {}

    /** As one scalar in a list or a map on one line. */
    public static String word(String text) {
        if (text.matches("-?\\w[\\w.-]*") && !text.equalsIgnoreCase("null")) {
            return text;
        }
        return text.chars()
                .mapToObj(letter -> letter < ' ' || letter == '"' || letter == '\\'
                        ? String.format(Locale.ROOT, "\\x%02x", letter)
                        : String.valueOf((char) letter))
                .collect(Collectors.joining("", "\"", "\""));
    }
}
