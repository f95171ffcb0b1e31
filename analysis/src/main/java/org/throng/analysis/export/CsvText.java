package org.throng.analysis.export;

import java.util.regex.Pattern;

/** Users' text as a cell of RFC 4180 CSV that no spreadsheet takes for a formula. */
public final class CsvText {
    private static final Pattern FORMULA = Pattern.compile("^(\\s*[=+\\-@]|[\\t\\r])");
    /** A basement may well be named -1, and that runs nothing. */
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?");
    /** Spreadsheets in many locales split at semicolons and tabs too. */
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

    private CsvText() {}

    /** Puts an apostrophe before what would be a formula, and quotes where needed. */
    public static String cell(String text) {
        String inert = FORMULA.matcher(text).find() && !NUMBER.matcher(text).matches() ? "'" + text : text;
        return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
    }
}
