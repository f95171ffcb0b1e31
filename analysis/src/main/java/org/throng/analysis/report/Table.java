package org.throng.analysis.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.throng.analysis.export.CsvText;

/** A table of a report, for the page and as a CSV file. A cell is text, or a number; NaN is a missing one. */
final class Table {
    /** The page stays readable and small; the CSV file has every row. */
    private static final int MOST_ROWS_SHOWN = 25;

    private static final int TEXT = -1;
    private static final int CLOCK = -2;

    private record Column(String heading, String unit, int decimals) {}

    final String name;

    private final List<Column> columns = new ArrayList<>();
    private final List<List<Object>> rows = new ArrayList<>();

    Table(String name) {
        this.name = name;
    }

    Table text(String heading) {
        return number(heading, "", TEXT);
    }

    /** Minutes and seconds on the page, and seconds in the file. */
    Table clock(String heading) {
        return number(heading, "", CLOCK);
    }

    Table number(String heading, String unit, int decimals) {
        columns.add(new Column(heading, unit, decimals));
        return this;
    }

    void add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(name + " has " + columns.size() + " columns");
        }
        rows.add(List.of(cells));
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    String html() {
        return html(MOST_ROWS_SHOWN);
    }

    String html(int mostRows) {
        if (rows.isEmpty()) {
            return "";
        }
        StringBuilder html = new StringBuilder("<table id=\"" + name + "\"><thead><tr>");
        for (Column column : columns) {
            String unit = column.decimals() == CLOCK ? "min:s" : column.unit();
            html.append(column.decimals() == TEXT ? "<th class=\"text\">" : "<th>")
                    .append(ReportFormatting.html(column.heading()))
                    .append(unit.isEmpty() ? "" : "<small>" + unit + "</small>")
                    .append("</th>");
        }
        html.append("</tr></thead><tbody>\n");
        for (List<Object> row : rows.subList(0, Math.min(rows.size(), mostRows))) {
            html.append("<tr>");
            for (int at = 0; at < row.size(); at++) {
                html.append(columns.get(at).decimals() == TEXT ? "<td class=\"text\">" : "<td>")
                        .append(shown(row.get(at), columns.get(at).decimals()))
                        .append("</td>");
            }
            html.append("</tr>\n");
        }
        html.append("</tbody></table>\n");
        if (rows.size() > mostRows) {
            html.append(
                    ReportFormatting.format("<p class=\"note\">All %,d rows are in %s.csv.</p>", rows.size(), name));
        }
        return html.toString();
    }

    private static String shown(Object cell, int decimals) {
        if (cell instanceof Number number) {
            return decimals == CLOCK
                    ? ReportFormatting.clock(number.doubleValue())
                    : ReportFormatting.number(number.doubleValue(), decimals);
        }
        return ReportFormatting.html(cell.toString());
    }

    String csv() {
        StringBuilder csv = new StringBuilder(columns.stream()
                .map(column -> column.decimals() == CLOCK
                        ? column.heading() + " (s)"
                        : column.heading() + (column.unit().isEmpty() ? "" : " (" + column.unit() + ")"))
                .map(heading -> CsvText.cell(heading.replace("²", "2")))
                .collect(Collectors.joining(",", "", "\n")));
        rows.forEach(row -> csv.append(row.stream().map(Table::stored).collect(Collectors.joining(",", "", "\n"))));
        return csv.toString();
    }

    private static String stored(Object cell) {
        if (cell instanceof Number number) {
            return Double.isFinite(number.doubleValue())
                    ? BigDecimal.valueOf(Math.round(number.doubleValue() * 1000), 3)
                            .stripTrailingZeros()
                            .toPlainString()
                    : "";
        }
        return CsvText.cell(cell.toString());
    }
}
