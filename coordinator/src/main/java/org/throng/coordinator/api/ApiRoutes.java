package org.throng.coordinator.api;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.coordinator.lockstep.ControlCommand;
import org.throng.coordinator.lockstep.RunIds;
import org.throng.coordinator.lockstep.RunSettings;
import org.throng.coordinator.queue.BlockingCoordinatorCalls;
import org.throng.coordinator.queue.Coordinator;
import org.throng.coordinator.queue.CoordinatorSnapshot;
import org.throng.coordinator.queue.KafkaRunStore;
import org.throng.coordinator.status.RunStatus;
import org.throng.coordinator.status.StudyMembership;
import org.throng.engine.world.World;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.WebExchange;
import org.throng.node.web.WebServer;
import org.throng.proto.Ring;
import org.throng.proto.WorldSpec;
import org.throng.recording.LogByteStream;

/** The routes under {@code /api}; docs/cluster.md describes them. */
final class ApiRoutes implements WebServer.Routes {
    static final int MOST_UPLOAD_BYTES = 64 << 20;

    private static final int MOST_COMMAND_BYTES = 4096;
    private static final Pattern RUN_PATH = Pattern.compile("/api/runs/([A-Za-z0-9._-]{1,200})(/[a-z]+)?");
    private static final Pattern REGION_PATH = Pattern.compile("/api/runs/([A-Za-z0-9._-]{1,200})/regions/(\\d{1,18})");

    private final KafkaRunStore store;
    private final ReportService reports;
    private final Supplier<CoordinatorSnapshot> overview;
    private final Supplier<Coordinator> coordinator;
    /** Worlds are built one at a time, which bounds the memory that submissions can claim. */
    private final Object intake = new Object();

    ApiRoutes(
            KafkaRunStore store,
            ReportService reports,
            Supplier<CoordinatorSnapshot> overview,
            Supplier<Coordinator> coordinator) {
        this.store = store;
        this.reports = reports;
        this.overview = overview;
        this.coordinator = coordinator;
    }

    @Override
    public void answer(WebExchange exchange) throws IOException {
        Matcher region = REGION_PATH.matcher(exchange.path());
        Matcher run = RUN_PATH.matcher(exchange.path());
        if (exchange.path().equals("/api/runs") && exchange.is("POST")) {
            submit(exchange);
        } else if (exchange.path().equals("/api/runs")) {
            sendJson(
                    exchange,
                    exchange.hasQuery("all") ? allRuns() : overview.get().runs());
        } else if (exchange.path().equals("/api/cluster")) {
            sendJson(exchange, overview.get().cluster());
        } else if (region.matches()) {
            sendJson(
                    exchange,
                    new BlockingCoordinatorCalls(coordinator.get())
                            .region(region.group(1), Long.parseLong(region.group(2))));
        } else if (run.matches() && run.group(2) == null && exchange.is("DELETE")) {
            new BlockingCoordinatorCalls(coordinator.get()).delete(run.group(1));
            exchange.sendJson(HttpURLConnection.HTTP_OK, Map.of("deleted", run.group(1)));
        } else if (run.matches()) {
            switch (Objects.requireNonNullElse(run.group(2), "")) {
                case "" -> sendJson(exchange, listed(run.group(1)));
                case "/commands" -> command(exchange, run.group(1));
                case "/walls" -> sendJson(exchange, wallsOf(run.group(1)));
                case "/log" -> sendLog(exchange, run.group(1));
                case "/report" -> sendReport(exchange, run.group(1));
                default -> WebServer.NO_ROUTES.answer(exchange);
            }
        } else {
            WebServer.NO_ROUTES.answer(exchange);
        }
    }

    private static void sendJson(WebExchange exchange, Object value) throws IOException {
        exchange.require("GET");
        exchange.sendJson(HttpURLConnection.HTTP_OK, value);
    }

    /** A run that is too old for the list is read from Kafka. */
    private RunStatus listed(String runId) {
        return overview.get()
                .run(runId)
                .or(() -> store.kafka().runIds().contains(runId)
                        ? store.overAmong(List.of(runId)).stream().findFirst()
                        : Optional.empty())
                .orElseThrow(BlockingCoordinatorCalls::noSuchRun);
    }

    private List<RunStatus> allRuns() {
        CoordinatorSnapshot now = overview.get();
        List<String> older = store.kafka().runIds().stream()
                .filter(runId -> now.run(runId).isEmpty())
                .toList();
        return Stream.concat(now.runs().stream(), store.overAmong(older).stream())
                .toList();
    }

    private void submit(WebExchange exchange) throws IOException {
        BlockingCoordinatorCalls coordinatorRequests = new BlockingCoordinatorCalls(coordinator.get());
        // Outside the lock, so that a slow upload keeps nobody waiting.
        byte[] body = exchange.body(MOST_UPLOAD_BYTES);
        RunStatus run;
        synchronized (intake) {
            coordinatorRequests.requireRoom();
            try {
                run = submit(coordinatorRequests, RunSubmission.parse(body));
            } catch (OutOfMemoryError e) {
                throw new HttpRefusal(
                        HttpURLConnection.HTTP_ENTITY_TOO_LARGE, "The scenario does not fit the coordinator's memory");
            }
        }
        exchange.setHeader("Location", "/api/runs/" + run.id());
        exchange.sendJson(HttpURLConnection.HTTP_CREATED, run);
    }

    private RunStatus submit(BlockingCoordinatorCalls coordinatorRequests, RunSubmission submission) {
        Optional.ofNullable(submission.study()).ifPresent(StudyMembership::check);
        World world = submission.readWorld();
        RunSettings settings = store.settings(
                Objects.requireNonNullElseGet(
                        submission.id(), () -> RunIds.next(world.spec().getName())),
                Objects.requireNonNullElse(submission.regions(), 1),
                submission.recordsFrames());
        return coordinatorRequests.submit(
                settings, world, Boolean.TRUE.equals(submission.paused()), submission.study());
    }

    private void command(WebExchange exchange, String runId) throws IOException {
        exchange.require("POST");
        CommandRequest request = CommandRequest.parse(exchange.body(MOST_COMMAND_BYTES));
        ControlCommand command = request.toCommand();
        BlockingCoordinatorCalls coordinatorRequests = new BlockingCoordinatorCalls(coordinator.get());
        Optional<Integer> logged = coordinatorRequests.command(runId, command);
        int tick;
        if (logged.isPresent()) {
            tick = logged.get();
        } else if (command.equals(ControlCommand.RESUME)) {
            synchronized (intake) {
                tick = coordinatorRequests.revive(runId, request.regions()).tick();
            }
        } else {
            RunStatus run = listed(runId);
            throw new HttpRefusal(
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
            throw new HttpRefusal(HttpURLConnection.HTTP_NOT_FOUND, "There is no such run in the queue");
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
    private void sendLog(WebExchange exchange, String runId) throws IOException {
        exchange.require("GET");
        try (LogByteStream log = new LogByteStream(store.address(listed(runId).id()))) {
            exchange.sendResumable(log.version(), log.length(), log::writeTo);
        }
    }

    private void sendReport(WebExchange exchange, String runId) throws IOException {
        if (!exchange.is("POST")) {
            exchange.require("GET");
        }
        String path = reports.make(store.address(runId), listed(runId));
        if (exchange.is("POST")) {
            // Relative, so that it holds behind a proxy that serves the dashboard under a path.
            exchange.sendJson(HttpURLConnection.HTTP_OK, Map.of("url", path.substring(1)));
        } else {
            reports.send(exchange, path);
        }
    }
}
