package org.throng.cli.edit;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.util.Map;
import java.util.regex.Pattern;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.WebExchange;

/** Serves the editor's page, the scenario's schema and the text editor from its WebJar. */
final class EditorPageAssets {
    private static final Pattern OWN = Pattern.compile("/[a-z]+\\.(js|css|svg)|/scenario\\.schema\\.json");
    private static final String ACE = "/META-INF/resources/webjars/ace/1.23.4/";
    private static final Map<String, String> OTHERS = Map.of(
            "/", "page/index.html",
            "/ace/ace.js", ACE + "src-min-noconflict/ace.js",
            "/ace/mode-yaml.js", ACE + "src-min-noconflict/mode-yaml.js",
            "/ace/ace.css", ACE + "css/ace.css",
            "/ace/textmate.css", ACE + "css/theme/textmate.css");
    private static final Map<String, String> TYPES = Map.of(
            "html",
            "text/html",
            "js",
            "text/javascript",
            "css",
            "text/css",
            "svg",
            "image/svg+xml",
            "json",
            "application/json");

    private EditorPageAssets() {}

    static void send(WebExchange exchange) throws IOException {
        exchange.require("GET");
        String resource =
                OWN.matcher(exchange.path()).matches() ? "page" + exchange.path() : OTHERS.get(exchange.path());
        try (InputStream in = resource == null ? null : EditorPageAssets.class.getResourceAsStream(resource)) {
            if (resource == null || in == null) {
                throw new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "There is nothing at this path");
            }
            exchange.send(
                    HttpURLConnection.HTTP_OK,
                    TYPES.get(resource.replaceFirst(".*\\.", "")) + "; charset=utf-8",
                    in.readAllBytes());
        }
    }
}
