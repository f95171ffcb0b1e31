package org.throng.scenario.trains;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.CsvTable;
import org.throng.scenario.text.TextDecoding;

/** On which days the services of a GTFS feed run. */
final class GtfsCalendar {
    private static final List<String> DAYS =
            List.of("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday");

    private final List<CsvTable.Row> weeks;
    private final List<CsvTable.Row> exceptions;

    GtfsCalendar(GtfsFeed feed) {
        weeks = feed.rowsIfAny(
                "calendar.txt",
                Stream.concat(Stream.of("service_id", "start_date", "end_date"), DAYS.stream())
                        .toList());
        exceptions = feed.rowsIfAny("calendar_dates.txt", List.of("service_id", "date", "exception_type"));
        if (weeks.isEmpty() && exceptions.isEmpty()) {
            throw new BadInputException(
                    feed.path + " has neither calendar.txt nor calendar_dates.txt, so none of its trains ever runs");
        }
    }

    /** Refuses a date outside the feed. */
    void requireCovers(LocalDate date) {
        List<LocalDate> dates = Stream.concat(
                        weeks.stream().flatMap(row -> Stream.of(dateOf(row, "start_date"), dateOf(row, "end_date"))),
                        exceptions.stream().map(row -> dateOf(row, "date")))
                .sorted()
                .toList();
        if (date.isBefore(dates.get(0)) || date.isAfter(dates.get(dates.size() - 1))) {
            throw new BadInputException(date + " lies outside the feed, which runs from " + dates.get(0) + " to "
                    + dates.get(dates.size() - 1));
        }
    }

    Set<String> servicesOn(LocalDate date) {
        Set<String> services = new HashSet<>();
        for (CsvTable.Row row : weeks) {
            if (row.whole(DAYS.get(date.getDayOfWeek().getValue() - 1), 0, 1) == 1
                    && !date.isBefore(dateOf(row, "start_date"))
                    && !date.isAfter(dateOf(row, "end_date"))) {
                services.add(row.text("service_id"));
            }
        }
        for (CsvTable.Row row : exceptions) {
            if (dateOf(row, "date").equals(date) && row.whole("exception_type", 1, 2) == 1) {
                services.add(row.text("service_id"));
            } else if (dateOf(row, "date").equals(date)) {
                services.remove(row.text("service_id"));
            }
        }
        return services;
    }

    private static LocalDate dateOf(CsvTable.Row row, String column) {
        return parse(row.text(column))
                .orElseThrow(() -> row.mistake(TextDecoding.quote(row.text(column)) + " is no date such as 20170802"));
    }

    /** As 2017-08-02 or 20170802. */
    static Optional<LocalDate> parse(String text) {
        try {
            return Optional.of(LocalDate.parse(
                    text, text.contains("-") ? DateTimeFormatter.ISO_LOCAL_DATE : DateTimeFormatter.BASIC_ISO_DATE));
        } catch (DateTimeParseException noDate) {
            return Optional.empty();
        }
    }
}
