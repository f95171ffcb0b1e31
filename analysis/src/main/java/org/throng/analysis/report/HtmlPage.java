package org.throng.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A page as it is put together, with its tables. It needs no other file, and runs no script. */
final class HtmlPage {
    /** How every report begins, by which one may be replaced. */
    static final String START = "<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">"
            + "<meta name=\"generator\" content=\"Throng\">\n";

    final List<Table> tables = new ArrayList<>();

    private final StringBuilder html = new StringBuilder(START);

    HtmlPage(String kind, String title, String subtitle) {
        html.append("<meta http-equiv=\"Content-Security-Policy\"")
                .append(" content=\"default-src 'none'; img-src data:; style-src 'unsafe-inline'\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
                .append("<title>" + ReportFormatting.html(title + " · " + kind) + "</title>\n<style>\n" + style()
                        + "</style>")
                .append("</head><body>\n<header><p class=\"kind\">" + kind + "</p><h1>" + ReportFormatting.html(title)
                        + "</h1>")
                .append("<p>" + ReportFormatting.html(subtitle) + "</p></header>\n");
    }

    private static String style() {
        try (InputStream css = Objects.requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Markup in which users' text is already escaped. */
    HtmlPage markup(String markup) {
        html.append(markup).append('\n');
        return this;
    }

    HtmlPage section(String heading, String explanation) {
        return markup("<h2>" + ReportFormatting.html(heading) + "</h2>").note(explanation);
    }

    HtmlPage note(String text) {
        return text.isEmpty() ? this : markup("<p class=\"note\">" + ReportFormatting.html(text) + "</p>");
    }

    HtmlPage row(int columns, List<String> figures) {
        return figures.isEmpty()
                ? this
                : markup("<div class=\"row of-" + columns + "\">" + String.join("\n", figures) + "</div>");
    }

    HtmlPage findings(List<String> sentences) {
        return markup("<ul class=\"findings\"><li>" + String.join("</li>\n<li>", sentences) + "</li></ul>");
    }

    HtmlPage show(Table table) {
        return attach(table).markup(table.html());
    }

    /** As a CSV file only. */
    HtmlPage attach(Table table) {
        tables.add(table);
        return this;
    }

    String html() {
        return html + "</body></html>\n";
    }
}
