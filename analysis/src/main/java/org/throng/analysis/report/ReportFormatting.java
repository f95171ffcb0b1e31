package org.throng.analysis.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** How reports write numbers, times and users' text. */
final class ReportFormatting {
    static final String NONE = "–";

    private ReportFormatting() {}

    /** Safe between tags and in a quoted attribute. */
    static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    static String bold(String text) {
        return "<b>" + html(text) + "</b>";
    }

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    static String number(double value, int decimals) {
        return Double.isFinite(value) ? format("%,." + decimals + "f", value).replaceFirst("^-(?=[0.]*$)", "") : NONE;
    }

    /** With as many decimals as it has. */
    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    static String people(long count) {
        return count == 1 ? "1 person" : number((double) count, 0) + " people";
    }

    /** As in "48 s" and "7 min 18 s", with spaces that don't break. */
    static String duration(double seconds) {
        long whole = Math.round(seconds);
        if (!Double.isFinite(seconds)) {
            return NONE;
        }
        return whole < 60 ? whole + "\u00a0s" : format("%,d\u00a0min\u00a0%02d\u00a0s", whole / 60, whole % 60);
    }

    /** A moment of the run, as in "7:18". */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return Double.isFinite(seconds) ? format("%d:%02d", whole / 60, whole % 60) : NONE;
    }

    /** As one word of a POSIX shell. */
    static String shellWord(String text) {
        return text.matches("[\\w.,=/:+-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
    }

    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
