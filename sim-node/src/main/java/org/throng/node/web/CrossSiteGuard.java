package org.throng.node.web;

import java.net.HttpURLConnection;
import java.util.Locale;
import java.util.regex.Pattern;
import org.throng.node.member.Endpoint;

/**
 * Keeps other web sites from using a visitor's browser against this server. A foreign Origin is a request from their
 * page; a foreign Host is their name, pointed at this machine.
 */
final class CrossSiteGuard {
    private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

    private final WebSettings settings;
    private final boolean onLoopback;

    CrossSiteGuard(WebSettings settings) {
        this.settings = settings;
        onLoopback = settings.isOnLoopback();
    }

    void check(WebExchange exchange) {
        String authority = exchange.header("Host").orElse("").toLowerCase(Locale.ROOT);
        String host = exchange.host();
        if (!Endpoint.isLoopback(host)
                && (onLoopback || !ADDRESS.matcher(host).matches())
                && settings.hosts().stream().noneMatch(host::equalsIgnoreCase)) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_FORBIDDEN,
                    "This server does not answer to that host name. Start it with --allow-host NAME.");
        }
        if (exchange.header("Origin")
                .filter(origin -> !origin.equalsIgnoreCase("http://" + authority)
                        && !origin.equalsIgnoreCase("https://" + authority))
                .isPresent()) {
            throw new HttpRefusal(HttpURLConnection.HTTP_FORBIDDEN, "Requests from other sites are refused");
        }
    }
}
