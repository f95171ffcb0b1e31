package org.throng.node.web;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One request and its answer. */
public final class WebExchange {
    /** Nothing from elsewhere, no inline script, and no framing by another site. */
    private static final String CONTENT_POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** For a page that has its style in it and no script. */
    private static final String DOCUMENT_POLICY =
            "default-src 'none'; img-src data:; style-src 'unsafe-inline'; frame-ancestors 'none'";

    private static final int BLOCK_BYTES = 1 << 14;
    private static final Pattern RANGE = Pattern.compile("bytes=(\\d{0,18})-(\\d{0,18})");
    private static final int RANGE_NOT_SATISFIABLE = 416;

    /** What all bodies that are being read may take together. Reading a scenario takes several times its size. */
    private static final Semaphore BODY_BYTES =
            new Semaphore((int) Math.min(1 << 30, Runtime.getRuntime().maxMemory() / 12));

    /** A long answer, of which any stretch can be made. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out, long from, long to) throws IOException;
    }

    private final HttpExchange http;
    private final ClientTimeoutExecutor deadlines;
    private int heldBytes;
    private boolean begun;

    WebExchange(HttpExchange http, ClientTimeoutExecutor deadlines) {
        this.http = http;
        this.deadlines = deadlines;
    }

    public boolean hasQuery(String query) {
        return query.equals(http.getRequestURI().getQuery());
    }

    public String path() {
        return Objects.requireNonNullElse(http.getRequestURI().getPath(), "");
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(http.getRequestHeaders().getFirst(name));
    }

    public boolean is(String method) {
        return http.getRequestMethod().equals(method);
    }

    /** Without the port. */
    public String host() {
        return header("Host").orElse("").toLowerCase(Locale.ROOT).replaceFirst(":\\d+$", "");
    }

    private boolean isHead() {
        return http.getRequestMethod().equals("HEAD");
    }

    /** Refuses any other method. HEAD counts as GET. */
    public void require(String method) {
        if (!method.equals(isHead() ? "GET" : http.getRequestMethod())) {
            setHeader("Allow", method);
            throw new HttpRefusal(HttpURLConnection.HTTP_BAD_METHOD, "This path takes " + method);
        }
    }

    /** Refuses a longer body, and never holds more of it than the limit. */
    public byte[] body(int mostBytes) throws IOException {
        boolean announcedTooLong = header("Content-Length")
                .filter(length -> !length.matches("\\d{1,18}") || Long.parseLong(length) > mostBytes)
                .isPresent();
        byte[] body = announcedTooLong ? null : readAtMost(mostBytes + 1);
        if (body == null || body.length > mostBytes) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                    "The request is larger than the limit of "
                            + (mostBytes >= 1 << 20 ? (mostBytes >> 20) + " MiB" : mostBytes + " bytes"));
        }
        return body;
    }

    private byte[] readAtMost(int bytes) throws IOException {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        byte[] block = new byte[BLOCK_BYTES];
        for (int count = 0;
                count >= 0 && body.size() < bytes;
                count = deadlines.await(() -> http.getRequestBody().read(block))) {
            // A command is always let in.
            if (body.size() > BLOCK_BYTES) {
                if (!BODY_BYTES.tryAcquire(count)) {
                    throw new HttpRefusal(
                            HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                            "The request does not fit this process's heap of "
                                    + (Runtime.getRuntime().maxMemory() >> 20)
                                    + " MB, with those that it is reading already");
                }
                heldBytes += count;
            }
            body.write(block, 0, count);
        }
        return body.toByteArray();
    }

    void release() {
        BODY_BYTES.release(heldBytes);
        heldBytes = 0;
    }

    boolean hasBegun() {
        return begun;
    }

    public void setHeader(String name, String value) {
        http.getResponseHeaders().set(name, value);
    }

    public void sendJson(int status, Object value) throws IOException {
        send(status, "application/json", (Json.compact(value) + "\n").getBytes(StandardCharsets.UTF_8));
    }

    public void send(int status, String type, byte[] content) throws IOException {
        if (begin(status, type, content.length)) {
            write(content, 0, content.length);
        }
    }

    public void sendDocument(byte[] html) throws IOException {
        setHeader("Content-Security-Policy", DOCUMENT_POLICY);
        setHeader("Referrer-Policy", "no-referrer");
        send(HttpURLConnection.HTTP_OK, "text/html; charset=utf-8", html);
    }

    /** Sends all of it, or the one range that is asked for if the client has the rest of this version. */
    public void sendResumable(String version, long length, Content content) throws IOException {
        String tag = '"' + version + '"';
        setHeader("ETag", tag);
        setHeader("Accept-Ranges", "bytes");
        Matcher range = RANGE.matcher(header("Range").orElse(""));
        boolean isPartial = range.matches()
                && !(range.group(1) + range.group(2)).isEmpty()
                && header("If-Range").orElse(tag).equals(tag);
        long from = 0;
        long to = length;
        if (isPartial) {
            boolean isSuffix = range.group(1).isEmpty();
            from = isSuffix ? Math.max(0, length - Long.parseLong(range.group(2))) : Long.parseLong(range.group(1));
            to = isSuffix || range.group(2).isEmpty() ? length : Math.min(length, Long.parseLong(range.group(2)) + 1);
            setHeader("Content-Range", "bytes " + (from < to ? from + "-" + (to - 1) : "*") + "/" + length);
            if (from >= to) {
                throw new HttpRefusal(RANGE_NOT_SATISFIABLE, "There are " + length + " bytes");
            }
        }
        if (begin(
                isPartial ? HttpURLConnection.HTTP_PARTIAL : HttpURLConnection.HTTP_OK,
                "application/octet-stream",
                to - from)) {
            OutputStream out = new BufferedOutputStream(new Body(), BLOCK_BYTES);
            content.writeTo(out, from, to);
            out.flush();
        }
    }

    private final class Body extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            WebExchange.this.write(bytes, from, length);
        }
    }

    private void write(byte[] bytes, int from, int length) throws IOException {
        for (int done = 0; done < length; ) {
            int start = from + done;
            int count = Math.min(BLOCK_BYTES, length - done);
            done += deadlines.await(() -> {
                http.getResponseBody().write(bytes, start, count);
                return count;
            });
        }
    }

    /** Returns whether a body is to follow. */
    private boolean begin(int status, String type, long bytes) throws IOException {
        Headers headers = http.getResponseHeaders();
        headers.set("Content-Type", type);
        if (!headers.containsKey("Content-Security-Policy")) {
            headers.set("Content-Security-Policy", CONTENT_POLICY);
        }
        headers.set("X-Content-Type-Options", "nosniff");
        headers.set("Cache-Control", "no-store");
        if (isHead()) {
            headers.set("Content-Length", Long.toString(bytes));
        }
        begun = true;
        deadlines.await(() -> {
            http.sendResponseHeaders(status, isHead() ? -1 : bytes);
            return 0;
        });
        return !isHead();
    }
}
