package org.throng.scenario.text;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Decodes users' text files, however they were saved. */
public final class Text {
    private Text() {}

    /** UTF-8 or UTF-16, with or without a byte-order mark, and otherwise Windows-1252. */
    public static String decode(byte[] bytes) {
        String text;
        if (startsWith(bytes, 0xFF, 0xFE) || (bytes.length > 1 && bytes[0] != 0 && bytes[1] == 0)) {
            text = new String(bytes, StandardCharsets.UTF_16LE);
        } else if (startsWith(bytes, 0xFE, 0xFF) || (bytes.length > 1 && bytes[0] == 0 && bytes[1] != 0)) {
            text = new String(bytes, StandardCharsets.UTF_16BE);
        } else {
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, Charset.forName("windows-1252"));
            }
        }
        // DOS tools end a file with Ctrl-Z.
        return text.replaceFirst("^\uFEFF+", "")
                .replaceFirst("\u001A\\z", "")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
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
