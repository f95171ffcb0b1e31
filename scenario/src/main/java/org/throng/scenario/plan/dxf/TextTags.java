package org.throng.scenario.plan.dxf;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.TextDecoding;

/** The tags of a text DXF file: a line with the group code, then a line with the value. */
final class TextTags implements TagSource {
    private static final int COMMENT = 999;

    private final byte[] bytes;
    private int at;
    private int line;

    TextTags(byte[] content) {
        boolean marked = content.length > 2 && (content[0] < 0 || content[0] == 0 || content[1] == 0);
        // A byte-order mark or UTF-16 comes from a text editor, and settles the encoding.
        bytes = marked ? TextDecoding.decode(content).getBytes(StandardCharsets.UTF_8) : content;
    }

    @Override
    public @Nullable DxfTag next() {
        while (at < bytes.length) {
            String code = readLine();
            if (code.isEmpty()) {
                continue;
            }
            if (code.length() > 4 || !code.chars().allMatch(digit -> digit >= '0' && digit <= '9')) {
                throw new BadInputException("line " + line + ": a DXF group code is expected, but the line holds "
                        + DxfTag.shown(code) + "; the file is damaged or is no DXF");
            }
            if (at == bytes.length) {
                break;
            }
            DxfTag tag = new DxfTag(Integer.parseInt(code), readLine(), line, false);
            if (tag.code() != COMMENT) {
                return tag;
            }
        }
        return null;
    }

    private String readLine() {
        int start = at;
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
        String text = new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).trim();
        // Two conversions to Windows line ends leave CR CR LF.
        int end = at;
        while (end < bytes.length && end < at + 2 && bytes[end] == '\r') {
            end++;
        }
        at = end < bytes.length && bytes[end] == '\n' ? end + 1 : Math.min(at + 1, bytes.length);
        line++;
        return text;
    }
}
