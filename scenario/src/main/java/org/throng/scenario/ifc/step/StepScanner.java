package org.throng.scenario.ifc.step;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reads the words and values of an exchange file (ISO 10303-21), from a position on. */
final class StepScanner {
    static final int END = -1;

    private static final int DEEPEST_LIST = 16;
    private static final int LONGEST_WORD = 100;

    private final StepFile file;
    private final byte[] bytes;
    private int at;

    StepScanner(StepFile file, byte[] bytes, int at) {
        this.file = file;
        this.bytes = bytes;
        this.at = at;
    }

    int position() {
        return at;
    }

    /** The next byte that is neither a space nor in a comment. */
    int peek() {
        while (at < bytes.length) {
            if (startsComment()) {
                at += 3;
                while (at < bytes.length && (bytes[at - 1] != '*' || bytes[at] != '/')) {
                    at++;
                }
            } else if ((bytes[at] & 0xFF) > ' ') {
                return bytes[at] & 0xFF;
            }
            at++;
        }
        return END;
    }

    private boolean startsComment() {
        return bytes[at] == '/' && at + 1 < bytes.length && bytes[at + 1] == '*';
    }

    boolean accept(char sign) {
        boolean isNext = peek() == sign;
        at += isNext ? 1 : 0;
        return isNext;
    }

    /** A keyword or a number, in capitals. It is empty if neither comes next. */
    String word() {
        return peek() == END ? "" : run("_-+.");
    }

    private String run(String signs) {
        int start = at;
        while (at < bytes.length
                && at - start < LONGEST_WORD
                && bytes[at] > 0
                && (Character.isLetterOrDigit(bytes[at]) || signs.indexOf(bytes[at]) >= 0)) {
            at++;
        }
        return new String(bytes, start, at - start, StandardCharsets.ISO_8859_1).toUpperCase(Locale.ROOT);
    }

    /** The digits after a '#'; negative if they are no entity's number. */
    long entityNumber() {
        long number = -1;
        for (int digits = 0; at < bytes.length && bytes[at] >= '0' && bytes[at] <= '9'; digits++, at++) {
            number = digits < 10 ? 10 * Math.max(0, number) + bytes[at] - '0' : -1;
        }
        return number;
    }

    /** Goes past the next semicolon. Returns false if the file ends first. */
    boolean skipStatement() {
        while (peek() != END) {
            if (bytes[at] == '\'') {
                skipText();
            } else if (bytes[at++] == ';') {
                return true;
            }
        }
        return false;
    }

    private void skipText() {
        for (at++; at < bytes.length; at++) {
            if (bytes[at] == '\'' && !isShifted()) {
                if (++at == bytes.length || bytes[at] != '\'') {
                    return;
                }
            }
        }
    }

    /** The section sign is written as a shifted apostrophe, which some programs do not double. */
    private boolean isShifted() {
        return at + 1 < bytes.length
                && bytes[at - 1] == '\\'
                && bytes[at - 2] == 'S'
                && bytes[at - 3] == '\\'
                && "',)".indexOf(bytes[at + 1]) < 0;
    }

    List<StepValue> list(int depth) {
        if (depth > DEEPEST_LIST || !accept('(')) {
            throw malformed();
        }
        List<StepValue> values = new ArrayList<>();
        while (!accept(')')) {
            if (!values.isEmpty() && !accept(',')) {
                throw malformed();
            }
            values.add(value(depth));
        }
        return values;
    }

    private StepValue value(int depth) {
        int sign = peek();
        int start = at;
        if (accept('$') || accept('*')) {
            return StepValue.ABSENT;
        } else if (accept('#')) {
            return new StepValue(new StepValue.Reference(file, entityNumber()));
        } else if (sign == '(') {
            return new StepValue(new StepValue.Items("", list(depth + 1)));
        } else if (sign == '\'') {
            skipText();
            return new StepValue(new StepValue.Quoted(file, start + 1, Math.max(start + 1, at - 1)));
        }
        String word = word();
        if (word.isEmpty()) {
            throw malformed();
        }
        return new StepValue(peek() == '(' ? new StepValue.Items(word, list(depth + 1)) : word);
    }

    private UnreadableIfcException malformed() {
        return new UnreadableIfcException("the file is malformed at byte " + at);
    }
}
