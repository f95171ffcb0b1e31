package org.throng.scenario.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;

/** Decodes users' text files, however they were saved. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Text() {}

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
