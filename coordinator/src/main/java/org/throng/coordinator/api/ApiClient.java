package org.throng.coordinator.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.status.ClusterStatus;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.Json;
import org.throng.proto.BadInputException;

/**
 * Calls a coordinator's API. An answer that is an error is thrown as a {@link HttpRefusal}, and no answer as an {@link
 * UncheckedIOException}.
 */
public final class ApiClient {
    private static final int CONNECT_MILLIS = 5000;
    private static final int QUESTION_MILLIS = 10_000;
    /** Placing a million people, or copying their log, takes minutes. */
    private static final int JOB_MILLIS = 3_600_000;

    private static final int MOST_FRUITLESS_ATTEMPTS = 5;

    private final String url;
    private final @Nullable String token;

    public ApiClient(String url, @Nullable String token) {
        this.url = (url.contains("://") ? url : "http://" + url).replaceAll("/+$", "");
        this.token = token;
        try {
            URI parsed = new URI(this.url);
            if (parsed.getHost() == null || !parsed.getScheme().matches("https?") || parsed.getPort() > 65_535) {
                throw new URISyntaxException(url, "no host, or not HTTP");
            }
        } catch (URISyntaxException e) {
            throw new BadInputException("'" + url + "' is not a coordinator's URL. Write http://HOST:PORT.", e);
        }
    }

    public String url() {
        return url;
    }

    public ClusterStatus cluster() {
        return call("/api/cluster", null, ClusterStatus.class);
    }

    public List<RunStatus> runs() {
        return List.of(call("/api/runs", null, RunStatus[].class));
    }

    public RunStatus run(String id) {
        return call("/api/runs/" + id, null, RunStatus.class);
    }

    public RunStatus submit(RunSubmission submission) {
        return call("/api/runs", submission, RunStatus.class);
    }

    /** Returns the tick with which the command was stamped. */
    public int command(String id, CommandRequest command) {
        return call("/api/runs/" + id + "/commands", command, Stamp.class).tick();
    }

    private record Stamp(int tick) {}

    public void delete(String id) {
        call("DELETE", "/api/runs/" + id, null, Map.class);
    }

    /** The file appears whole or not at all, and replaces one that is there. A connection that breaks is taken up where it was. */
    public void downloadLog(String id, Path file) {
        Path unfinished = file.resolveSibling("." + file.getFileName() + ".part");
        try {
            try {
                download("/api/runs/" + id + "/log", unfinished);
                Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(unfinished);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(
                    "Cannot copy the log from " + url + " to " + file + ": " + e.getMessage(), e);
        }
    }

    private void download(String path, Path file) throws IOException {
        Files.write(file, new byte[0]);
        String version = null;
        for (int fruitless = 0; ; ) {
            long before = Files.size(file);
            try {
                HttpURLConnection connection = open(
                        "GET",
                        path,
                        null,
                        version == null ? Map.of() : Map.of("Range", "bytes=" + before + "-", "If-Range", version),
                        JOB_MILLIS);
                version = connection.getHeaderField("ETag");
                boolean goesOn = connection.getResponseCode() == HttpURLConnection.HTTP_PARTIAL;
                try (InputStream in = connection.getInputStream();
                        OutputStream out = Files.newOutputStream(
                                file, goesOn ? StandardOpenOption.APPEND : StandardOpenOption.TRUNCATE_EXISTING)) {
                    if (in.transferTo(out) != connection.getContentLengthLong()) {
                        throw new IOException("the connection broke");
                    }
                }
                return;
            } catch (IOException e) {
                fruitless = Files.size(file) > before ? 0 : fruitless + 1;
                if (fruitless == MOST_FRUITLESS_ATTEMPTS) {
                    throw e;
                }
                LockSupport.parkNanos(fruitless * 1_000_000_000L);
            }
        }
    }

    private <T> T call(String path, @Nullable Object body, Class<T> type) {
        return call(body == null ? "GET" : "POST", path, body, type);
    }

    private <T> T call(String method, String path, @Nullable Object body, Class<T> type) {
        String answer;
        try (InputStream in = open(method, path, body, Map.of(), method.equals("GET") ? QUESTION_MILLIS : JOB_MILLIS)
                .getInputStream()) {
            answer = new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException("The coordinator at " + url + " does not answer: " + e.getMessage(), e);
        }
        try {
            return Json.read(answer, type);
        } catch (UncheckedIOException e) {
            throw new BadInputException(url + " is not a Throng coordinator", e);
        }
    }

    private HttpURLConnection open(
            String method, String path, @Nullable Object body, Map<String, String> headers, int patienceMillis)
            throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection(Proxy.NO_PROXY);
        connection.setRequestMethod(method);
        headers.forEach(connection::setRequestProperty);
        connection.setConnectTimeout(CONNECT_MILLIS);
        connection.setReadTimeout(patienceMillis);
        // A redirect could carry the token elsewhere.
        connection.setInstanceFollowRedirects(false);
        if (token != null) {
            connection.setRequestProperty("Authorization", "Bearer " + token);
        }
        if (body != null) {
            send(connection, Json.compact(body).getBytes(StandardCharsets.UTF_8));
        }
        if (connection.getResponseCode() >= HttpURLConnection.HTTP_MULT_CHOICE) {
            throw new HttpRefusal(connection.getResponseCode(), errorOf(connection));
        }
        return connection;
    }

    private static void send(HttpURLConnection connection, byte[] body) throws IOException {
        if (body.length > ApiRoutes.MOST_UPLOAD_BYTES) {
            throw new BadInputException("The scenario and its plans exceed a cluster's limit of "
                    + (ApiRoutes.MOST_UPLOAD_BYTES >> 20) + " MiB");
        }
        connection.setRequestProperty("Content-Type", "application/json");
        connection.setDoOutput(true);
        // This also keeps the JDK from quietly sending a request twice.
        connection.setFixedLengthStreamingMode(body.length);
        try (OutputStream out = connection.getOutputStream()) {
            out.write(body);
        }
    }

    private String errorOf(HttpURLConnection connection) throws IOException {
        String unexplained = url + " answers with status " + connection.getResponseCode();
        try (InputStream in = connection.getErrorStream()) {
            Map<?, ?> answer =
                    in == null ? Map.of() : Json.read(new String(in.readAllBytes(), StandardCharsets.UTF_8), Map.class);
            return answer.get("error") instanceof String error ? error : unexplained;
        } catch (UncheckedIOException notJson) {
            return unexplained;
        }
    }
}
