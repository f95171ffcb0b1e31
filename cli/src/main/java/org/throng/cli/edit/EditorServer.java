package org.throng.cli.edit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.throng.node.web.Health;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.Json;
import org.throng.node.web.ProcessMetrics;
import org.throng.node.web.WebExchange;
import org.throng.node.web.WebServer;
import org.throng.node.web.WebSettings;
import org.throng.proto.BadInputException;
import org.throng.scenario.site.ScenarioFiles;
import org.throng.scenario.yaml.YamlTextEditor;

/** The editor's server. The page holds the scenario's text, and this changes, checks, saves and runs it on request. */
final class EditorServer implements AutoCloseable {
    private static final int MOST_TEXT_BYTES = 32 << 20;
    private static final Pattern REPORT = Pattern.compile("/reports/(\\d{1,6})/(report|comparison)");

    /** Without a value, what is at the path is removed; with a name, its key is renamed. */
    record Change(
            List<Object> path,
            @Nullable Object value,
            @Nullable String name) {}

    /** What the page sends. Each route uses some of it. */
    record Request(String text, String version, List<Change> changes, String file, int seeds, int frame) {}

    private final ScenarioFile file;
    private final PlanFiles plans;
    private final EditorRuns runs;
    private final WebServer server;

    /** Other users and programs on this machine can reach loopback too, so only the page's address holds this. */
    private final String secret = UUID.randomUUID().toString();

    EditorServer(Path scenario, int port) {
        file = new ScenarioFile(scenario);
        file.read();
        plans = new PlanFiles(file.path());
        runs = new EditorRuns(file.path());
        server = WebServer.start(
                WebSettings.onLoopback(port), new ProcessMetrics("editor"), () -> Health.up("editor"), this::answer);
    }

    String url() {
        return server.url() + "/#" + secret;
    }

    private void answer(WebExchange exchange) throws IOException {
        Matcher report = REPORT.matcher(exchange.path());
        if (report.matches()) {
            exchange.require("GET");
            requireOwnPage(exchange.hasQuery(secret));
            int run = Integer.parseInt(report.group(1));
            exchange.sendDocument(report.group(2).equals("report") ? runs.report(run) : runs.comparison(run));
        } else if (exchange.path().startsWith("/api/")) {
            exchange.require("POST");
            requireOwnPage(MessageDigest.isEqual(
                    exchange.header("X-Throng-Secret").orElse("").getBytes(StandardCharsets.UTF_8),
                    secret.getBytes(StandardCharsets.UTF_8)));
            exchange.sendJson(HttpURLConnection.HTTP_OK, call(exchange.path().substring("/api/".length()), exchange));
        } else {
            EditorPageAssets.send(exchange);
        }
    }

    private static void requireOwnPage(boolean knowsSecret) {
        if (!knowsSecret) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_FORBIDDEN, "Open the whole address that 'throng edit' has printed");
        }
    }

    private Object call(String route, WebExchange exchange) throws IOException {
        if (route.startsWith("upload/")) {
            return Map.of(
                    "file", plans.store(route.substring("upload/".length()), exchange.body(ScenarioFiles.MOST_BYTES)));
        }
        Request request = read(exchange);
        return switch (route) {
            case "open" -> file.read();
            case "save" -> file.write(request.text(), request.version());
            case "change" -> Map.of("text", changed(request));
            case "parse" -> ScenarioPreview.parsed(file.name(), request.text());
            case "check" -> ScenarioPreview.of(file.path(), request.text());
            case "plans" -> plans.list();
            case "plan" -> plans.describe(request.file());
            case "run" -> runs.start(request.seeds());
            case "progress" -> runs.progress(request.frame());
            case "stop" -> runs.stop();
            case "view" -> runs.view();
            default -> throw new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "There is nothing at this path");
        };
    }

    private static Request read(WebExchange exchange) throws IOException {
        try {
            Request given = Json.readStrictly(
                    new String(exchange.body(MOST_TEXT_BYTES), StandardCharsets.UTF_8), Request.class);
            return new Request(
                    Objects.requireNonNullElse(given.text(), ""),
                    Objects.requireNonNullElse(given.version(), ""),
                    Objects.requireNonNullElse(given.changes(), List.of()),
                    Objects.requireNonNullElse(given.file(), ""),
                    given.seeds(),
                    given.frame());
        } catch (UncheckedIOException malformed) {
            throw new BadInputException("The request cannot be read: " + malformed.getMessage());
        }
    }

    private String changed(Request request) {
        YamlTextEditor document = new YamlTextEditor(file.name(), request.text());
        for (Change change : request.changes()) {
            if (change == null
                    || change.path() == null
                    || change.path().isEmpty()
                    || change.path().stream().anyMatch(Objects::isNull)) {
                throw new BadInputException("A change needs a path");
            }
            document = change.name() == null
                    ? document.with(change.path(), change.value())
                    : document.renamed(change.path(), change.name());
        }
        return document.text();
    }

    @Override
    public void close() {
        server.close();
        runs.close();
    }
}
