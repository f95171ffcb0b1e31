package org.throng.scenario.plan.dxf;

import org.throng.proto.BadInputException;

/**
 * A group code and its value, of which a DXF file is one long list. The value holds the file's bytes as Latin-1.
 *
 * @param place the value's line, or in a binary file its offset
 */
record DxfTag(int code, String value, int place, boolean isBinary) {
    private static final int MOST_SHOWN = 30;

    boolean is(int wantedCode, String word) {
        return code == wantedCode && value.equalsIgnoreCase(word);
    }

    double number() {
        double number;
        try {
            // Java would also take a suffix, as in 1d.
            number = value.isEmpty() || value.charAt(value.length() - 1) > '9' ? Double.NaN : Double.parseDouble(value);
        } catch (NumberFormatException notANumber) {
            number = Double.NaN;
        }
        if (!Double.isFinite(number)) {
            throw mistake("group " + code + " must hold a number, but holds " + shown(value));
        }
        return number;
    }

    BadInputException mistake(String cause) {
        return new BadInputException((isBinary ? "byte " : "line ") + place + ": " + cause);
    }

    static String shown(String text) {
        String start = text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text;
        return "'" + start.replaceAll("[^ -~]", "?") + "'";
    }
}
