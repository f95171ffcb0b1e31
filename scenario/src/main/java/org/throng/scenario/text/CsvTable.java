package org.throng.scenario.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;

/**
 * A table as people and spreadsheets save it: in any encoding that {@link TextDecoding} knows, under a title, with empty rows,
 * and with commas, semicolons, tabs, bars or spaces between cells, or as a workbook. Case, spaces, hyphens and underscores in the header
 * do not matter, and columns that nobody asked for are passed over. A mistake is a {@link BadInputException} that
 * names file and line.
 */
public final class CsvTable {
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?:[:h]([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,9})?))?)?\\h*(?:([ap])\\.? ?m\\.?)?");
    private static final int LATEST_HOUR = 47;

    private final String fileName;
    private final CsvHeader header;
    private final List<String> lines;
    private final CsvNumbers numbers;

    private CsvTable(String fileName, List<String> lines, CsvHeader header) {
        this.fileName = fileName;
        this.lines = lines;
        this.header = header;
        numbers = new CsvNumbers(header.separator());
        forEach(row -> header.places().keySet().forEach(column -> numbers.learnFrom(row.cell(column))));
    }

    /** The header is the first line that names every required column. The table may have no rows. */
    public static CsvTable read(
            String fileName, byte[] content, List<String> requiredColumns, List<String> optionalColumns) {
        return read(fileName, linesOf(fileName, content, null), requiredColumns, optionalColumns);
    }

    /** The lines of a text, or the rows of a workbook's sheet, which needs a name only if there are several. */
    public static List<String> linesOf(String fileName, byte[] content, @Nullable String sheet) {
        if (XlsxSheetReader.isOne(fileName, content)) {
            return XlsxSheetReader.lines(fileName, content, sheet);
        }
        if (sheet != null) {
            throw new BadInputException(fileName + " is no workbook, and so has no 'sheet'");
        }
        return TextDecoding.lines(content);
    }

    /** Under the first line whose cells pass the test, if there is one. Columns go by their positions, from "0". */
    public static Optional<CsvTable> readUnder(String fileName, List<String> lines, Predicate<List<String>> isHeader) {
        return CsvHeader.find(lines, isHeader).map(header -> new CsvTable(fileName, lines, header));
    }

    /** A header's cell, without the case, spaces, hyphens and underscores that do not matter. */
    public static String keyOf(String name) {
        return CsvHeader.key(name);
    }

    /** The cells of the header. */
    public List<String> header() {
        return header.names();
    }

    /** The header's line, counted from 1. */
    public int headerLine() {
        return header.firstRow();
    }

    /** Names the columns that nobody asked for, if there are any. */
    public void warnOfUnusedColumns(Collection<String> warnings) {
        warnOfColumnsBut(header.places().values(), warnings);
    }

    /** Also warns of text that looks garbled. */
    public void warnOfColumnsBut(Collection<Integer> used, Collection<String> warnings) {
        TextDecoding.warnIfGarbled(fileName, lines, warnings);
        List<String> unused = IntStream.range(0, header.names().size())
                .filter(place ->
                        !used.contains(place) && !header.names().get(place).isEmpty())
                .mapToObj(place -> TextDecoding.quote(header.names().get(place)))
                .toList();
        if (!unused.isEmpty()) {
            warnings.add(
                    fileName + ":" + header.firstRow() + ": " + (unused.size() == 1 ? "the column " : "the columns ")
                            + String.join(", ", unused) + (unused.size() == 1 ? " is" : " are") + " not used");
        }
    }

    /** As {@link #read(String, byte[], List, List)}, from its lines. */
    public static CsvTable read(
            String fileName, List<String> lines, List<String> requiredColumns, List<String> optionalColumns) {
        return new CsvTable(
                fileName,
                lines,
                CsvHeader.find(fileName, lines, requiredColumns, optionalColumns)
                        .orElseThrow(() -> CsvHeader.missing(fileName, lines, requiredColumns)));
    }

    /** As {@link #read}, but a table without a header is taken to begin with these columns in this order. */
    public static CsvTable readWithOptionalHeader(String fileName, byte[] content, List<String> columns) {
        List<String> lines = TextDecoding.lines(content);
        return new CsvTable(
                fileName,
                lines,
                CsvHeader.find(fileName, lines, columns, List.of()).orElseGet(() -> CsvHeader.inOrder(lines, columns)));
    }

    /** For lines whose columns are known, in this order. */
    public static CsvTable readWithoutHeader(String fileName, List<String> lines, List<String> columns) {
        return new CsvTable(fileName, lines, CsvHeader.inOrder(lines, columns));
    }

    /**
     * Seconds since midnight of a time such as 8:05, 08:05:00, 8h05 or 8:05 PM. As in timetables, 24:10 is ten past
     * the next midnight. The message of a mistake names no file.
     */
    public static double parseSecondsOfDay(String time) {
        Matcher parts = TIME.matcher(time.strip().toLowerCase(Locale.ROOT));
        if (parts.matches() && (parts.group(2) != null || parts.group(4) != null)) {
            int hour = Integer.parseInt(parts.group(1));
            String half = parts.group(4);
            if (half == null ? hour <= LATEST_HOUR : hour >= 1 && hour <= 12) {
                return 3600 * (half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0))
                        + (parts.group(2) == null ? 0 : 60 * Integer.parseInt(parts.group(2)))
                        + (parts.group(3) == null
                                ? 0
                                : Double.parseDouble(parts.group(3).replace(',', '.')));
            }
        }
        throw new BadInputException(
                TextDecoding.quote(time) + " is not a time of day such as 8:05, 08:05:00 or 8:05 PM");
    }

    /** In the file's order, without the empty ones. */
    public List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        forEach(rows::add);
        return rows;
    }

    /** The same rows, for a table too long to hold them all. */
    public void forEach(Consumer<Row> reader) {
        CsvRecords records = new CsvRecords(lines, header.firstRow(), header.separator());
        while (records.hasNext()) {
            CsvRecords.Cells record = records.next();
            Row row = new Row(record.line(), record.cells());
            if (record.quoteIsOpen()) {
                throw row.mistake("a quotation mark is never closed");
            } else if (record.hasCellFrom(header.width())) {
                throw row.mistake("the row has more than the table's " + header.width() + " cells"
                        + (header.separator() == ',' ? "; write decimals with a point, and put text in quotes" : ""));
            } else if (record.hasCellFrom(0)) {
                reader.accept(row);
            }
        }
    }

    /** Columns are named as they were for {@link #read}. Asking for the value of a blank cell is the user's mistake. */
    public final class Row {
        private final int line;
        private final List<String> cells;

        private Row(int line, List<String> cells) {
            this.line = line;
            this.cells = cells;
        }

        public int line() {
            return line;
        }

        /** Whether the table has the column, and this row's cell is not blank. */
        public boolean has(String column) {
            return !cell(column).isEmpty();
        }

        public String text(String column) {
            if (!has(column)) {
                throw mistake("the row has no value for '" + column + "'");
            }
            return cell(column);
        }

        public double number(String column, double least, double most) {
            return within(column, parsed(column, cell -> numbers.parse(cell, false)), least, most);
        }

        /** A number of people, which need not be whole. As in a column of whole numbers, 1,200 may be 1200. */
        public double count(String column, double most) {
            return within(column, parsed(column, numbers::parseCount), 0, most);
        }

        public long whole(String column, long least, long most) {
            double value = parsed(column, cell -> numbers.parse(cell, true));
            if (value != Math.rint(value)) {
                throw mistake("'" + column + "' must be a whole number, not " + cell(column));
            }
            return (long) within(column, value, (double) least, (double) most);
        }

        public double secondsOfDay(String column) {
            return parsed(column, CsvTable::parseSecondsOfDay);
        }

        public BadInputException mistake(String cause) {
            return new BadInputException(fileName + ":" + line + ": " + cause);
        }

        private String cell(String column) {
            Integer place = header.places().get(column);
            return place == null || place >= cells.size() ? "" : cells.get(place);
        }

        private double parsed(String column, ToDoubleFunction<String> parser) {
            String text = text(column);
            try {
                return parser.applyAsDouble(text);
            } catch (BadInputException unreadable) {
                throw mistake(unreadable.getMessage() + " (column '" + column + "')");
            }
        }

        private double within(String column, double value, double least, double most) {
            if (value < least || value > most) {
                throw mistake("'" + column + "' must be "
                        + (value < least ? "at least " + plain(least) : "at most " + plain(most)) + ", not "
                        + cell(column));
            }
            return value;
        }
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
