package org.throng.scenario.text;

import java.util.regex.Pattern;
import org.throng.proto.BadInputException;

/** Reads a table's numbers, with a decimal point or comma. Only one such as 1,200 needs the rest of the table. */
final class CsvNumbers {
    private static final Pattern PLAIN =
            Pattern.compile("[+-]?(\\d{1,30}([.,]\\d{0,30})?|[.,]\\d{1,30})([eE][+-]?\\d{1,2})?");
    private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([ '\u2019.,])\\d{3}(\\1\\d{3}){0,8}((?!\\1)[.,]\\d{1,30})?");

    private final char usualMark;
    private boolean sawPoint;
    private boolean sawComma;

    /** Without a telling cell, semicolons go with decimal commas, and other separators with points. */
    CsvNumbers(char separator) {
        usualMark = separator == ';' ? ',' : '.';
    }

    void learnFrom(String cell) {
        boolean point = !sawPoint && cell.contains(".");
        boolean comma = !sawComma && cell.contains(",");
        if ((point || comma)
                && PLAIN.matcher(cell).matches()
                && !EITHER.matcher(cell).matches()) {
            sawPoint |= point;
            sawComma |= comma;
        }
    }

    /** A mark before three digits is refused where nothing else in the table shows it to be a decimal mark. */
    double parseCount(String cell) {
        char mark = cell.contains(".") ? '.' : ',';
        if (EITHER.matcher(cell).matches() && !sawPoint && !sawComma && mark == usualMark) {
            throw new BadInputException(TextDecoding.quote(cell) + " could be " + cell.replace(String.valueOf(mark), "")
                    + " or a decimal; write " + cell.replace(String.valueOf(mark), "") + " or " + cell + "0");
        }
        return parse(cell, true);
    }

    double parse(String cell, boolean isWhole) {
        boolean pointIsDecimal = !sawComma && (sawPoint || usualMark == '.');
        boolean commaIsDecimal = !sawPoint && (sawComma || usualMark == ',');
        String text = cell.replace('\u2212', '-');
        if (EITHER.matcher(text).matches() && !(text.contains(".") ? pointIsDecimal : commaIsDecimal)) {
            String thousands = text.replaceAll("[.,]", "");
            if (isWhole && (pointIsDecimal || commaIsDecimal)) {
                return Double.parseDouble(thousands);
            }
            throw new BadInputException(TextDecoding.quote(cell) + " could be " + thousands + " or a decimal; write "
                    + thousands + " or " + text + "0");
        }
        if (!PLAIN.matcher(text).matches()) {
            var grouped = GROUPED.matcher(text);
            if (!grouped.matches()) {
                throw new BadInputException(TextDecoding.quote(cell) + " is not a number");
            }
            text = text.replace(grouped.group(1), "");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }
}
