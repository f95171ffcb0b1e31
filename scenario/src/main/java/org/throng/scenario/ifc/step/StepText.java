package org.throng.scenario.ifc.step;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.throng.scenario.text.TextDecoding;

/** Decodes the escapes by which an exchange file writes letters beyond ASCII. */
final class StepText {
    private static final int LONGEST_BYTES = 2000;
    private static final Pattern ESCAPE = Pattern.compile(
            "\\\\X([24])\\\\(\\p{XDigit}*+)\\\\X0\\\\|\\\\X\\\\(\\p{XDigit}{2})|\\\\S\\\\(.)|\\\\P([A-I])\\\\|\\\\\\\\");

    private Charset page = StandardCharsets.ISO_8859_1;

    private StepText() {}

    /** Many programs write letters as they are, against the standard, so those are read as in any text file. */
    static String decode(byte[] bytes, int start, int end) {
        String raw = TextDecoding.decode(Arrays.copyOfRange(bytes, start, Math.min(end, start + LONGEST_BYTES)));
        StepText escapes = new StepText();
        String text = ESCAPE.matcher(raw.replace("\n", "").replace("''", "'"))
                .replaceAll(escape -> Matcher.quoteReplacement(escapes.letters(escape)));
        return TextDecoding.asItLooks(text)
                .replaceAll("[\\p{Cc}\\p{Cs}\\s]+", " ")
                .strip();
    }

    private String letters(MatchResult escape) {
        if (escape.group(1) != null) {
            String digits = escape.group(2);
            return new String(
                    HexFormat.of().parseHex(digits, 0, digits.length() / 2 * 2),
                    Charset.forName(escape.group(1).equals("2") ? "UTF-16BE" : "UTF-32BE"));
        } else if (escape.group(3) != null) {
            return Character.toString(Integer.parseInt(escape.group(3), 16));
        } else if (escape.group(4) != null) {
            return new String(new byte[] {(byte) (escape.group(4).charAt(0) + 128)}, page);
        } else if (escape.group(5) != null) {
            page = Charset.forName("ISO-8859-" + (escape.group(5).charAt(0) - 'A' + 1));
            return "";
        }
        return "\\";
    }
}
