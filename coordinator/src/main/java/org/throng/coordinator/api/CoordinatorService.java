package org.throng.coordinator.api;

import java.net.HttpURLConnection;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.queue.ClusterEventLog;
import org.throng.coordinator.queue.Coordinator;
import org.throng.coordinator.queue.CoordinatorSnapshot;
import org.throng.coordinator.queue.KafkaRunStore;
import org.throng.node.member.MemberSettings;
import org.throng.node.member.RejoiningClusterMember;
import org.throng.node.web.Health;
import org.throng.node.web.HttpRefusal;
import org.throng.node.web.WebServer;
import org.throng.node.web.WebSettings;
import org.throng.proto.BadInputException;

/** All of a coordinator process: its membership, the queue of runs, the API and the dashboard. */
public final class CoordinatorService implements AutoCloseable {
    private static final Duration MOST_STANDSTILL = Duration.ofSeconds(30);

    private final CoordinatorSnapshot outside;
    private final WebServer web;
    private final RejoiningClusterMember member;
    private volatile @Nullable Coordinator coordinator;

    /** Returns when it listens. */
    public CoordinatorService(
            MemberSettings settings,
            WebSettings webSettings,
            KafkaRunStore store,
            ApiAccessPolicy access,
            ReportService.Maker reportMaker) {
        if (access.token() == null && !webSettings.isOnLoopback()) {
            throw new BadInputException("Off loopback the API needs a token. Put one into THRONG_TOKEN, as in:"
                    + " export THRONG_TOKEN=$(openssl rand -hex 16)");
        }
        outside = CoordinatorSnapshot.outside(store, settings.version());
        ClusterEventLog eventLog = new ClusterEventLog();
        ReportService reports = new ReportService(reportMaker);
        ApiRoutes api = new ApiRoutes(store, reports, this::overview, this::requireCoordinator);
        Dashboard dashboard = new Dashboard();
        web = WebServer.start(webSettings, CoordinatorMetrics.of(this::overview, eventLog), this::health, exchange -> {
            if (exchange.path().startsWith("/api/")) {
                access.check(exchange, webSettings);
                api.answer(exchange);
            } else {
                (exchange.path().startsWith(ReportService.PATH) ? reports : dashboard).answer(exchange);
            }
        });
        try {
            member = RejoiningClusterMember.start(settings, memberContext -> {
                Coordinator next = new Coordinator(memberContext, store, settings.version(), eventLog);
                coordinator = next;
                return next;
            });
        } catch (RuntimeException e) {
            web.close();
            throw e;
        }
    }

    private CoordinatorSnapshot overview() {
        Coordinator current = coordinator;
        return current == null ? outside : current.overview();
    }

    private Coordinator requireCoordinator() {
        Coordinator current = coordinator;
        if (current == null) {
            throw new HttpRefusal(HttpURLConnection.HTTP_UNAVAILABLE, "The coordinator is starting");
        }
        return current;
    }

    /** Of this process alone: restarting it would bring back neither Kafka nor a node. */
    private Health health() {
        Coordinator current = coordinator;
        if (current != null && current.standstill().compareTo(MOST_STANDSTILL) > 0) {
            return Health.down(
                    "coordinator",
                    "it has done nothing for " + current.standstill().toSeconds() + " s");
        }
        return overview().cluster().members().isEmpty()
                ? Health.down("coordinator", "not in a cluster")
                : Health.up("coordinator");
    }

    public RejoiningClusterMember member() {
        return member;
    }

    public String url() {
        return web.url();
    }

    /** Unfinished runs stay in Kafka for the next coordinator. */
    @Override
    public void close() {
        member.close();
        web.close();
    }
}
