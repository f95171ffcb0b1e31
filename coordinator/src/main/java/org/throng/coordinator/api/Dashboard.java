package org.throng.coordinator.api;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.Objects;
import org.throng.node.web.WebExchange;
import org.throng.node.web.WebServer;

/** Serves the dashboard's files. They hold no data, so they need no token. */
final class Dashboard implements WebServer.Routes {
    private static final String SCRIPT = "text/javascript";
    private static final Map<String, String> TYPES = Map.of(
            "/index.html", "text/html",
            "/dashboard.css", "text/css",
            "/icon.svg", "image/svg+xml",
            "/dashboard.js", SCRIPT,
            "/elements.js", SCRIPT,
            "/charts.js", SCRIPT,
            "/map.js", SCRIPT,
            "/objects.js", SCRIPT);

    @Override
    public void answer(WebExchange exchange) throws IOException {
        String path = exchange.path().equals("/") ? "/index.html" : exchange.path();
        String type = TYPES.get(path);
        if (type == null) {
            WebServer.NO_ROUTES.answer(exchange);
            return;
        }
        exchange.require("GET");
        try (InputStream file = Objects.requireNonNull(Dashboard.class.getResourceAsStream("dashboard" + path))) {
            exchange.send(HttpURLConnection.HTTP_OK, type + "; charset=utf-8", file.readAllBytes());
        }
    }
}
