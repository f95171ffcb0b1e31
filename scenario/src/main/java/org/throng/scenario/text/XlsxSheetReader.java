package org.throng.scenario.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;

/** Turns one sheet of an {@code .xlsx} workbook into the lines of a table, one for each row, with tabs between cells. */
final class XlsxSheetReader {
    private static final int MOST_ROWS = 1_048_576;
    private static final int MOST_CHARACTERS = 64_000_000;
    private static final long DAY_SECONDS = 86_400;

    /** The built-in formats that show a date or a time of day. */
    private static final Set<Integer> CLOCK_FORMATS = Set.of(18, 19, 20, 21, 22, 32, 33, 45, 46, 47);

    private static final Set<Integer> DATE_FORMATS = Set.of(14, 15, 16, 17);

    private XlsxSheetReader() {}

    static boolean isOne(String fileName, byte[] content) {
        if (content.length >= 8 && ReadableWorkbook.isOLE2Header(content)) {
            throw new BadInputException(
                    fileName
                            + " is a workbook in the old .xls format, or has a password; save it as .xlsx without one, or as CSV");
        }
        return content.length >= 4 && ReadableWorkbook.isOOXMLZipHeader(content);
    }

    /** Of the sheet with that name or, for none, of the only one that has anything in it. */
    static List<String> lines(String fileName, byte[] content, @Nullable String sheetName) {
        Map<String, List<String>> sheets = new LinkedHashMap<>();
        List<String> names = new ArrayList<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            for (Sheet sheet : book.getSheets().toList()) {
                names.add(sheet.getName());
                if (sheetName == null
                        ? sheet.getVisibility() == SheetVisibility.VISIBLE
                        : sheet.getName().strip().equalsIgnoreCase(sheetName)) {
                    sheets.put(sheet.getName(), lines(fileName, sheet));
                }
            }
        } catch (BadInputException refusal) {
            throw refusal;
        } catch (IOException | RuntimeException damaged) {
            throw new BadInputException(
                    fileName + " is a zip file, but no .xlsx workbook that can be read: " + damaged.getMessage(),
                    damaged);
        }
        if (sheetName != null && sheets.isEmpty()) {
            throw new BadInputException(fileName + " has no sheet " + TextDecoding.quote(sheetName) + "; "
                    + SpellingSuggestions.hint(sheetName, names));
        }
        sheets.values().removeIf(lines -> lines.stream().allMatch(line -> line.matches("[\\s\"]*")));
        if (sheets.size() > 1) {
            throw new BadInputException(
                    fileName + " has the sheets " + String.join(", ", sheets.keySet()) + "; name one under 'sheet'");
        }
        return sheets.values().stream().findFirst().orElse(List.of());
    }

    private static List<String> lines(String fileName, Sheet sheet) throws IOException {
        List<String> lines = new ArrayList<>();
        long characters = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
                Row row = each.next();
                String line = row.stream()
                        .map(XlsxSheetReader::text)
                        .map(text -> '"' + text.replace("\"", "\"\"") + '"')
                        .collect(Collectors.joining("\t"));
                characters += line.length();
                if (row.getRowNum() > MOST_ROWS || characters > MOST_CHARACTERS) {
                    throw new BadInputException(fileName + " has a sheet that is too large");
                }
                lines.addAll(Collections.nCopies(Math.max(0, row.getRowNum() - 1 - lines.size()), ""));
                lines.add(line);
            }
        }
        return lines;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null || cell.getType() == CellType.EMPTY) {
            return "";
        }
        if (cell.getValue() instanceof BigDecimal number) {
            return number(cell, number);
        }
        if (cell.getType() == CellType.ERROR) {
            return Objects.requireNonNullElse(cell.getRawValue(), "#ERROR");
        }
        if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
            return "=" + cell.getFormula() + " (not yet calculated)";
        }
        return TextDecoding.asItLooks(cell.getText()).replaceAll("\\s", " ");
    }

    private static String number(Cell cell, BigDecimal value) {
        String format = Objects.requireNonNullElse(cell.getDataFormatString(), "")
                .replaceAll("\"[^\"]*\"|\\\\.|\\[[^\\]hH]*]", "")
                .toLowerCase(Locale.ROOT);
        int builtIn = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        if (CLOCK_FORMATS.contains(builtIn) || format.matches(".*h.*m.*")) {
            // Beyond two days it is a date with its time, and up to there a time past midnight.
            long seconds = Math.round(value.doubleValue() * DAY_SECONDS);
            seconds = seconds >= 2 * DAY_SECONDS ? seconds % DAY_SECONDS : seconds;
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        if (DATE_FORMATS.contains(builtIn) || format.matches(".*(yy|dd|mmm).*")) {
            return "a date";
        }
        String plain = value.round(MathContext.DECIMAL64).stripTrailingZeros().toPlainString();
        // A fourth decimal shows that the point is no mark of thousands.
        return (plain.matches(".*\\.\\d{3}") ? plain + "0" : plain) + (format.contains("%") ? " as a percentage" : "");
    }
}
