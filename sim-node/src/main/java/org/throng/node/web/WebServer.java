package org.throng.node.web;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.throng.node.member.Endpoint;
import org.throng.proto.BadInputException;
import org.throng.recording.carrier.LogException;

/** The HTTP server that every role has, with {@code /health} and {@code /metrics}. Errors are answered as JSON. */
public final class WebServer implements AutoCloseable {
    /** Answers every other path, or throws a {@link HttpRefusal}. */
    @FunctionalInterface
    public interface Routes {
        void answer(WebExchange exchange) throws IOException;
    }

    public static final Routes NO_ROUTES = exchange -> {
        throw new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "There is nothing at this path");
    };

    private static final int BACKLOG = 512;

    private final HttpServer server;
    private final ClientTimeoutExecutor deadlines = new ClientTimeoutExecutor();
    private final WebSettings settings;
    private final CrossSiteGuard guard;
    private final ProcessMetrics meters;
    private final Supplier<Health> health;
    private final Routes routes;

    static {
        // This is read once, when the first server is made.
        System.getProperties().putIfAbsent("sun.net.httpserver.nodelay", "true");
    }

    private WebServer(
            HttpServer server, WebSettings settings, ProcessMetrics meters, Supplier<Health> health, Routes routes) {
        this.server = server;
        this.settings = settings;
        this.guard = new CrossSiteGuard(settings);
        this.meters = meters;
        this.health = health;
        this.routes = routes;
    }

    /** Throws a {@link BadInputException} if it cannot listen. */
    public static WebServer start(WebSettings settings, ProcessMetrics meters, Supplier<Health> health, Routes routes) {
        Endpoint bind = settings.bind();
        HttpServer server;
        try {
            server = HttpServer.create(new InetSocketAddress(bind.address(), bind.port()), BACKLOG);
        } catch (IOException e) {
            throw new BadInputException("Cannot serve HTTP on " + bind + ": " + e.getMessage(), e);
        }
        meters.flag(
                "healthy",
                "1 while /health says up",
                () -> health.get().problems().isEmpty());
        WebServer web = new WebServer(server, settings, meters, health, routes);
        server.createContext("/", web::handle);
        server.setExecutor(web.deadlines);
        server.start();
        return web;
    }

    public String url() {
        return "http://"
                + new Endpoint(settings.hosts().get(0), server.getAddress().getPort());
    }

    private void handle(HttpExchange http) throws IOException {
        deadlines.end();
        WebExchange exchange = new WebExchange(http, deadlines);
        try {
            guard.check(exchange);
            answer(exchange);
        } catch (RuntimeException | Error e) {
            int status = statusOf(e);
            if (exchange.hasBegun()) {
                // The server then drops the connection, so that half an answer cannot pass for a whole one.
                throw new IOException(e);
            }
            exchange.sendJson(status, Map.of("error", Objects.requireNonNullElse(e.getMessage(), e.toString())));
        } finally {
            exchange.release();
        }
        // Closing reads what is left of the request.
        deadlines.begin();
        http.close();
    }

    private void answer(WebExchange exchange) throws IOException {
        switch (exchange.path()) {
            case "/health" -> {
                exchange.require("GET");
                Health now = health.get();
                exchange.sendJson(
                        now.problems().isEmpty() ? HttpURLConnection.HTTP_OK : HttpURLConnection.HTTP_UNAVAILABLE, now);
            }
            case "/metrics" -> {
                exchange.require("GET");
                exchange.send(
                        HttpURLConnection.HTTP_OK,
                        "text/plain; version=0.0.4; charset=utf-8",
                        meters.scrape().getBytes(StandardCharsets.UTF_8));
            }
            default -> routes.answer(exchange);
        }
    }

    private static int statusOf(Throwable failure) {
        if (failure instanceof HttpRefusal refusal) {
            return refusal.status();
        }
        if (failure instanceof BadInputException) {
            return HttpURLConnection.HTTP_BAD_REQUEST;
        }
        if (failure instanceof LogException) {
            return HttpURLConnection.HTTP_UNAVAILABLE;
        }
        LoggerFactory.getLogger(WebServer.class).error("A request has failed", failure);
        return HttpURLConnection.HTTP_INTERNAL_ERROR;
    }

    @Override
    public void close() {
        server.stop(0);
        deadlines.close();
    }
}
