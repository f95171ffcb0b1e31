package org.throng.scenario.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Decodes users' text files, however they were saved. */
public final class TextDecoding {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    /** What the bytes above 127 are in Windows-1252, but for quotes, dashes and the non-breaking space. */
    private static final String HIGH = "[\\u00a1-\\u00ff€ƒ‚„†‡ˆ‰Š‹ŒŽ˜™š›œžŸ\\ufffd]";

    /** Western words have an accent here and there, while other scripts have nothing but such bytes. */
    private static final Pattern GARBLED = Pattern.compile(HIGH + "{4}|(?<![\\p{Alpha}])" + HIGH
            + "{3}(?![\\p{Alpha}])|(?:[ƒ‚ˆ‰ŠŒŽ\\ufffd][\\x40-\\x7e\\u00a1-\\u00ff“”‘’•–—…]){2}"
            // Some of the bytes may pass for a rare letter in UTF-8.
            + "|[À-ÖØ-öø-ÿ][\\u0370-\\u1dff\\u2400-\\ud7ff]|[\\u0370-\\u1dff\\u2400-\\ud7ff][À-ÖØ-öø-ÿ]");

    private TextDecoding() {}

    /** Whether it looks like Cyrillic, Greek or East Asian text in a legacy code page that was read as Windows-1252. */
    public static boolean looksGarbled(String text) {
        return GARBLED.matcher(text).find();
    }

    public static String garbledWarning(String text) {
        return quote(text.strip())
                + " looks garbled, as Cyrillic or East Asian text in a legacy code page does; save the file as UTF-8";
    }

    /** Warns of the first such line. */
    public static void warnIfGarbled(String fileName, List<String> lines, Collection<String> warnings) {
        IntStream.range(0, lines.size())
                .filter(line -> looksGarbled(lines.get(line)))
                .findFirst()
                .ifPresent(line -> warnings.add(fileName + ":" + (line + 1) + ": " + garbledWarning(lines.get(line))));
    }

    /** UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. */
    public static String decode(byte[] bytes) {
        String text;
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            text = utf8OrWindows(bytes);
        }
        // DOS tools end a file with Ctrl-Z.
        return text.replaceFirst("^\uFEFF+", "")
                .replaceFirst("\u001A\\z", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    /** One stray byte, pasted from elsewhere, must not garble every other accent of a file in UTF-8. */
    private static String utf8OrWindows(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        int strays = 0;
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS));
            strays++;
        }
        int joinedBytes = bytes.length - out.position();
        return strays > joinedBytes ? new String(bytes, WINDOWS) : out.flip().toString();
    }

    /** As it looks: an accent is one with its letter, and a non-breaking space is a space. */
    public static String asItLooks(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ');
    }

    /** The decoded lines, {@link #asItLooks as they look}. */
    public static List<String> lines(byte[] bytes) {
        return asItLooks(decode(bytes)).lines().toList();
    }

    /** A piece of a user's file, short and printable, for a message. */
    public static String quote(String text) {
        String start = text.length() > 40 ? text.substring(0, 40) + "..." : text;
        return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
    }

    private static boolean startsWith(byte[] bytes, int first, int second) {
        return bytes.length > 1 && bytes[0] == (byte) first && bytes[1] == (byte) second;
    }
}
