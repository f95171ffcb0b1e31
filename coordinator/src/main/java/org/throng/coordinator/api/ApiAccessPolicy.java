package org.throng.coordinator.api;

import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.node.member.Endpoint;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.WebExchange;
import org.throng.node.web.WebSettings;
import org.throng.proto.BadInputException;

/**
 * Who may use the API.
 *
 * @param token what every request must bear; it may be absent only on loopback
 * @param proxyAuthenticates whether, with no token, requests that come through a proxy are let in
 */
public record ApiAccessPolicy(@Nullable String token, boolean proxyAuthenticates) {
    private static final List<String> PROXY_HEADERS =
            List.of("Forwarded", "X-Forwarded-For", "X-Forwarded-Host", "X-Real-IP", "Via");

    public ApiAccessPolicy {
        if (token != null && !token.matches("[\\x21-\\x7e]{16,}")) {
            throw new BadInputException("THRONG_TOKEN must have at least 16 letters, digits or signs, and no spaces");
        }
    }

    /** Throws a {@link HttpRefusal}. Only those who are on this machine themselves need no token. */
    void check(WebExchange exchange, WebSettings web) {
        byte[] given = exchange.header("Authorization").orElse("").getBytes(StandardCharsets.UTF_8);
        if (token != null && !MessageDigest.isEqual(given, ("Bearer " + token).getBytes(StandardCharsets.UTF_8))) {
            throw refusal(
                    exchange,
                    "This cluster needs its token: in THRONG_TOKEN for throng, or as 'Authorization: Bearer TOKEN'");
        }
        boolean isDirect = (Endpoint.isLoopback(exchange.host())
                        || exchange.host().equals(web.hosts().get(0)))
                && PROXY_HEADERS.stream().allMatch(name -> exchange.header(name).isEmpty());
        if (token == null && !isDirect && !proxyAuthenticates) {
            throw refusal(
                    exchange,
                    "Requests through a proxy need a token, and this coordinator has none. Start it with THRONG_TOKEN, or with"
                            + " --proxy-authenticates if the proxy checks who may come in.");
        }
    }

    private static HttpRefusal refusal(WebExchange exchange, String message) {
        exchange.setHeader("WWW-Authenticate", "Bearer");
        return new HttpRefusal(HttpURLConnection.HTTP_UNAUTHORIZED, message);
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return token == null ? "open" : "by token";
    }
}
