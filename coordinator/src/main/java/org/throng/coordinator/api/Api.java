package org.throng.coordinator.api;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.lockstep.Command;
import org.throng.coordinator.queue.Coordinator;
import org.throng.coordinator.queue.Desk;
import org.throng.coordinator.queue.LogStore;
import org.throng.coordinator.queue.Overview;
import org.throng.coordinator.status.RunStatus;
import org.throng.node.web.Exchange;
import org.throng.node.web.Refusal;
import org.throng.node.web.WebServer;
import org.throng.proto.OperatorCommand;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;
import org.throng.recording.LogCopy;
import org.throng.recording.RunAddress;

/** The routes under {@code /api}; docs/cluster.md describes them. */
final class Api implements WebServer.Routes {
    static final int MOST_UPLOAD_BYTES = 64 << 20;

    private static final int MOST_COMMAND_BYTES = 4096;
    private static final Pattern RUN_PATH = Pattern.compile("/api/runs/([A-Za-z0-9._-]{1,200})(/[a-z]+)?");

    private final LogStore store;
    private final @Nullable String token;
    private final Supplier<Overview> overview;
    private final Supplier<Coordinator> coordinator;
    /** Runs are taken in one at a time, which bounds the memory that uploads can claim. */
    private final Object intake = new Object();

    Api(LogStore store, @Nullable String token, Supplier<Overview> overview, Supplier<Coordinator> coordinator) {
        this.store = store;
        this.token = token;
        this.overview = overview;
        this.coordinator = coordinator;
    }

    @Override
    public void answer(Exchange exchange) throws IOException {
        requireToken(exchange);
        Matcher run = RUN_PATH.matcher(exchange.path());
        if (exchange.path().equals("/api/runs") && exchange.isPost()) {
            submit(exchange);
        } else if (exchange.path().equals("/api/runs")) {
            sendJson(exchange, overview.get().runs());
        } else if (exchange.path().equals("/api/cluster")) {
            sendJson(exchange, overview.get().cluster());
        } else if (run.matches()) {
            switch (Objects.requireNonNullElse(run.group(2), "")) {
                case "" -> sendJson(exchange, listed(run.group(1)));
                case "/commands" -> command(exchange, run.group(1));
                case "/walls" -> sendJson(exchange, wallsOf(run.group(1)));
                case "/log" -> sendLog(exchange, run.group(1));
                default -> WebServer.NO_ROUTES.answer(exchange);
            }
        } else {
            WebServer.NO_ROUTES.answer(exchange);
        }
    }

    private void requireToken(Exchange exchange) {
        byte[] given = exchange.header("Authorization").orElse("").getBytes(StandardCharsets.UTF_8);
        if (token != null && !MessageDigest.isEqual(given, ("Bearer " + token).getBytes(StandardCharsets.UTF_8))) {
            exchange.setHeader("WWW-Authenticate", "Bearer");
            throw new Refusal(
                    HttpURLConnection.HTTP_UNAUTHORIZED,
                    "This cluster needs its token: in THRONG_TOKEN for throng, or as 'Authorization: Bearer TOKEN'");
        }
    }

    private static void sendJson(Exchange exchange, Object value) throws IOException {
        exchange.require("GET");
        exchange.sendJson(HttpURLConnection.HTTP_OK, value);
    }

    private RunStatus listed(String runId) {
        return overview.get()
                .run(runId)
                .orElseThrow(() -> new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no such run"));
    }

    private void submit(Exchange exchange) throws IOException {
        Desk desk = new Desk(coordinator.get());
        RunStatus run;
        synchronized (intake) {
            try {
                Submission submission = Submission.parse(exchange.body(MOST_UPLOAD_BYTES));
                run = desk.submit(
                        submission.id(),
                        submission.read(),
                        Objects.requireNonNullElse(submission.regions(), 1),
                        submission.recordsFrames());
            } catch (OutOfMemoryError e) {
                throw new Refusal(
                        HttpURLConnection.HTTP_ENTITY_TOO_LARGE, "The scenario does not fit the coordinator's memory");
            }
        }
        exchange.setHeader("Location", "/api/runs/" + run.id());
        exchange.sendJson(HttpURLConnection.HTTP_CREATED, run);
    }

    private void command(Exchange exchange, String runId) throws IOException {
        exchange.require("POST");
        CommandRequest request = CommandRequest.parse(exchange.body(MOST_COMMAND_BYTES));
        Command command = request.toCommand();
        Desk desk = new Desk(coordinator.get());
        Optional<OperatorCommand> logged = desk.command(runId, command);
        int tick;
        if (logged.isPresent()) {
            tick = logged.get().getTick();
        } else if (command.equals(Command.RESUME)) {
            synchronized (intake) {
                tick = desk.revive(runId, request.regions()).tick();
            }
        } else {
            RunStatus run = listed(runId);
            throw new Refusal(
                    HttpURLConnection.HTTP_CONFLICT,
                    "The run takes no commands now: it is "
                            + (overview.get().worlds().containsKey(runId)
                                    ? "ending"
                                    : run.status().word()));
        }
        exchange.sendJson(HttpURLConnection.HTTP_OK, Map.of("command", command.kind(), "tick", tick));
    }

    /** For each level its rings, each as x0, y0, x1, y1, … in the scenario's own coordinates. */
    private List<List<double[]>> wallsOf(String runId) {
        WorldSpec world = overview.get().worlds().get(runId);
        if (world == null) {
            throw new Refusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no such run in the queue");
        }
        return world.getLevelsList().stream()
                .map(level -> level.getRingsList().stream()
                        .map(ring -> pointsOf(ring, world))
                        .toList())
                .toList();
    }

    private static double[] pointsOf(Ring ring, WorldSpec world) {
        return IntStream.range(0, ring.getXyCount())
                .mapToDouble(k -> ring.getXy(k) + (k % 2 == 0 ? world.getOriginX() : world.getOriginY()))
                .map(metres -> Math.round(metres * 100) / 100.0)
                .toArray();
    }

    /** For clients that cannot reach Kafka. */
    private void sendLog(Exchange exchange, String runId) throws IOException {
        exchange.require("GET");
        RunAddress log = store.address(listed(runId).id());
        Path folder = Files.createTempDirectory("throng-log");
        Path file = folder.resolve(RunAddress.FILE_NAME);
        try {
            LogCopy.toFile(log, file);
            exchange.sendFile(file);
        } finally {
            Files.deleteIfExists(file);
            Files.delete(folder);
        }
    }
}
