package org.throng.node.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;

/** One request and its answer. */
public final class Exchange {
    /** Nothing from elsewhere, no inline script, and no framing by another site. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final HttpExchange http;

    Exchange(HttpExchange http) {
        this.http = http;
    }

    public String path() {
        return Objects.requireNonNullElse(http.getRequestURI().getPath(), "");
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(http.getRequestHeaders().getFirst(name));
    }

    public boolean isPost() {
        return http.getRequestMethod().equals("POST");
    }

    private boolean isHead() {
        return http.getRequestMethod().equals("HEAD");
    }

    /** Refuses any other method. HEAD counts as GET. */
    public void require(String method) {
        if (!method.equals(isHead() ? "GET" : http.getRequestMethod())) {
            setHeader("Allow", method);
            throw new Refusal(HttpURLConnection.HTTP_BAD_METHOD, "This path takes " + method);
        }
    }

    /** Refuses a longer body, and never holds more of it than the limit. */
    public byte[] body(int mostBytes) throws IOException {
        boolean announcedTooLong = header("Content-Length")
                .filter(length -> !length.matches("\\d{1,18}") || Long.parseLong(length) > mostBytes)
                .isPresent();
        byte[] body = announcedTooLong ? null : http.getRequestBody().readNBytes(mostBytes + 1);
        if (body == null || body.length > mostBytes) {
            throw new Refusal(
                    HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                    "The request is larger than the limit of "
                            + (mostBytes >= 1 << 20 ? (mostBytes >> 20) + " MiB" : mostBytes + " bytes"));
        }
        return body;
    }

    public void setHeader(String name, String value) {
        http.getResponseHeaders().set(name, value);
    }

    public void sendJson(int status, Object value) throws IOException {
        send(status, "application/json", (Json.compact(value) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public void send(int status, String type, byte[] content) throws IOException {
        if (begin(status, type, content.length)) {
            http.getResponseBody().write(content);
        }
    }

    public void sendFile(Path file) throws IOException {
        if (begin(HttpURLConnection.HTTP_OK, "application/octet-stream", Files.size(file))) {
            Files.copy(file, http.getResponseBody());
        }
    }

    /** Returns whether a body is to follow. */
    private boolean begin(int status, String type, long bytes) throws IOException {
        Headers headers = http.getResponseHeaders();
        headers.set("Content-Type", type);
        headers.set("Content-Security-Policy", CONTENT_POLICY);
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        http.sendResponseHeaders(status, isHead() ? -1 : bytes);
        return !isHead();
    }
}
