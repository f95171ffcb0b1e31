package org.throng.scenario.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Cuts lines into records and cells as RFC 4180 does. A space as the separator stands for any run of blanks. */
final class CsvRecords {
    /** The line is the one on which the record begins, counted from 1. */
    record Cells(int line, List<String> cells, boolean quoteIsOpen) {
        boolean hasCellFrom(int place) {
            return cells.stream().skip(place).anyMatch(cell -> !cell.isEmpty());
        }
    }

    private static final Pattern BLANKS = Pattern.compile("\\s+");

    private final List<String> lines;
    private final char separator;
    private int next;

    CsvRecords(List<String> lines, int first, char separator) {
        this.lines = lines;
        this.next = first;
        this.separator = separator;
    }

    static List<String> cellsOf(String line, char separator) {
        return new CsvRecords(List.of(line), 0, separator).next().cells();
    }

    boolean hasNext() {
        return next < lines.size();
    }

    Cells next() {
        int line = next + 1;
        List<String> cells = new ArrayList<>();
        StringBuilder cell = new StringBuilder();
        boolean quoted = false;
        do {
            if (quoted) {
                cell.append('\n');
            }
            String text = lines.get(next++);
            quoted = scan(separator == ' ' ? BLANKS.matcher(text.strip()).replaceAll(" ") : text, quoted, cell, cells);
        } while (quoted && hasNext());
        cells.add(cell.toString().strip());
        return new Cells(line, cells, quoted);
    }

    /** Returns whether the line ends inside quotes. */
    private boolean scan(String text, boolean beginsQuoted, StringBuilder cell, List<String> cells) {
        boolean quoted = beginsQuoted;
        boolean cellIsBlank = !quoted;
        int at = 0;
        while (at < text.length()) {
            char letter = text.charAt(at++);
            if (letter == separator && !quoted) {
                cells.add(cell.toString().strip());
                cell.setLength(0);
                cellIsBlank = true;
            } else if (letter == '"' && quoted && text.startsWith("\"", at)) {
                cell.append(text.charAt(at++));
            } else if (letter == '"' && (quoted || cellIsBlank)) {
                quoted = !quoted;
                cellIsBlank = false;
            } else {
                cell.append(letter);
                cellIsBlank &= Character.isWhitespace(letter);
            }
        }
        return quoted;
    }
}
