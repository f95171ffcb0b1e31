package org.throng.cli.console;

import java.io.File;
import java.util.Locale;

/** Numbers, times and names as the terminal shows them. */
public final class TerminalFormatting {
    private TerminalFormatting() {}

    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as "1 node" and "2 nodes". */
    public static String count(long number, String singular, String plural) {
        return count(number) + " " + (number == 1 ? singular : plural);
    }

    public static String time(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return String.format(Locale.ROOT, "%.1f s", seconds);
        }
        return whole < 3600
                ? String.format(Locale.ROOT, "%d min %02d s", whole / 60, whole % 60)
                : String.format(Locale.ROOT, "%d h %02d min", whole / 3600, whole / 60 % 60);
    }

    /** Users' text, without the characters that would steer a terminal. */
    public static String plain(String text) {
        return text.replaceAll("\\p{Cc}", "?");
    }

    /** A path or address as one word of a shell command. */
    public static String quoted(Object word) {
        String text = plain(word.toString());
        if (File.separatorChar == '\\') {
            return text.matches("[\\w.\\\\/:@+-]+") ? text : '"' + text + '"';
        }
        return text.matches("[\\w./:@%+=,-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }
}
