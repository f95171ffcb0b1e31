package org.throng.coordinator.api;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.security.SecureRandom;
import java.util.Collections;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.WebExchange;
import org.throng.node.web.WebServer;
import org.throng.recording.RunAddress;

/**
 * Makes runs' reports, and keeps the latest. A browser cannot send the token when it follows a link, so each is served
 * under an address that cannot be guessed, which only the API gives out.
 */
public final class ReportService implements WebServer.Routes {
    static final String PATH = "/reports/";

    private static final int MOST_KEPT = 4;

    /** Reads a whole log, which the coordinator's own heap should be spared. */
    @FunctionalInterface
    public interface Maker {
        /** Returns the page, or throws with the cause in words. */
        byte[] make(RunAddress.InKafka run);
    }

    private final Maker maker;
    private final SecureRandom random = new SecureRandom();
    private final Map<String, byte[]> pages = Collections.synchronizedMap(new LinkedHashMap<>());
    private final Map<String, String> pathOfRun = new HashMap<>();

    ReportService(Maker maker) {
        this.maker = maker;
    }

    /** One at a time. Returns the path under which it is served. */
    synchronized String make(RunAddress.InKafka log, RunStatus run) {
        String version = run.id() + " " + run.summary();
        String path = pathOfRun.get(version);
        if (path == null || !run.status().isOver()) {
            byte[] page = maker.make(log);
            byte[] secret = new byte[16];
            random.nextBytes(secret);
            path = PATH + HexFormat.of().formatHex(secret);
            pages.put(path, page);
            pathOfRun.put(version, path);
            if (pages.size() > MOST_KEPT) {
                pages.remove(pages.keySet().iterator().next());
                pathOfRun.values().retainAll(pages.keySet());
            }
        }
        return path;
    }

    void send(WebExchange exchange, String path) throws IOException {
        byte[] page = pages.get(path);
        if (page == null) {
            throw new HttpRefusal(
                    HttpURLConnection.HTTP_NOT_FOUND, "This report is no longer kept. The dashboard makes it again.");
        }
        exchange.sendDocument(page);
    }

    @Override
    public void answer(WebExchange exchange) throws IOException {
        exchange.require("GET");
        send(exchange, exchange.path());
    }
}
