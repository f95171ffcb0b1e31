package org.throng.scenario.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as a spreadsheet program does, with numbers and times of day as numbers. */
public final class Workbooks {
    private Workbooks() {}

    /** One sheet for each table, named table, table2 and so on. */
    public static byte[] of(String... tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            for (int index = 0; index < tables.length; index++) {
                Worksheet sheet = book.newWorksheet(index == 0 ? "table" : "table" + (index + 1));
                List<String> lines = tables[index].lines().toList();
                for (int row = 0; row < lines.size(); row++) {
                    String[] cells = lines.get(row).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        write(sheet, row, column, cells[column]);
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void write(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("\\d+:\\d\\d")) {
            sheet.value(row, column, CsvTable.parseSecondsOfDay(cell) / 86_400);
            sheet.style(row, column).format("hh:mm").set();
        } else if (cell.matches("[\\d.]+")) {
            sheet.value(row, column, Double.valueOf(cell));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}
