package org.throng.coordinator.api;

import java.net.HttpURLConnection;
import org.jspecify.annotations.Nullable;
import org.throng.coordinator.queue.Chronicle;
import org.throng.coordinator.queue.Coordinator;
import org.throng.coordinator.queue.LogStore;
import org.throng.coordinator.queue.Overview;
import org.throng.node.member.Member;
import org.throng.node.member.MemberSettings;
import org.throng.node.web.Health;
import org.throng.node.web.Refusal;
import org.throng.node.web.WebServer;
import org.throng.node.web.WebSettings;
import org.throng.proto.BadInputException;

/** All of a coordinator process: its membership, the queue of runs, the API and the dashboard. */
public final class CoordinatorService implements AutoCloseable {
    private static final String TOKEN_PATTERN = "[\\x21-\\x7e]{16,}";

    private final Overview outside;
    private final WebServer web;
    private final Member member;
    private volatile @Nullable Coordinator coordinator;

    /**
     * Returns when it listens.
     *
     * @param token what every request to the API must bear; it may be absent only on loopback
     */
    public CoordinatorService(
            MemberSettings settings, WebSettings webSettings, LogStore store, @Nullable String token) {
        if (token == null && !webSettings.isOnLoopback()) {
            throw new BadInputException("Off loopback the API needs a token. Put one into THRONG_TOKEN, as in:"
                    + " export THRONG_TOKEN=$(openssl rand -hex 16)");
        }
        if (token != null && !token.matches(TOKEN_PATTERN)) {
            throw new BadInputException("THRONG_TOKEN must have at least 16 letters, digits or signs, and no spaces");
        }
        outside = Overview.outside(store, settings.version());
        Chronicle chronicle = new Chronicle();
        Api api = new Api(store, token, this::overview, this::requireCoordinator);
        Dashboard dashboard = new Dashboard();
        web = WebServer.start(
                webSettings,
                CoordinatorMeters.of(this::overview, chronicle),
                this::health,
                exchange -> (exchange.path().startsWith("/api/") ? api : dashboard).answer(exchange));
        try {
            member = Member.start(settings, office -> {
                Coordinator next = new Coordinator(office, store, settings.version(), chronicle);
                coordinator = next;
                return next;
            });
        } catch (RuntimeException e) {
            web.close();
            throw e;
        }
    }

    private Overview overview() {
        Coordinator current = coordinator;
        return current == null ? outside : current.overview();
    }

    private Coordinator requireCoordinator() {
        Coordinator current = coordinator;
        if (current == null) {
            throw new Refusal(HttpURLConnection.HTTP_UNAVAILABLE, "The coordinator is starting");
        }
        return current;
    }

    /** Of this process alone: restarting it would bring back neither Kafka nor a node. */
    private Health health() {
        return overview().cluster().members().isEmpty()
                ? Health.down("coordinator", "not in a cluster")
                : Health.up("coordinator");
    }

    public Member member() {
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
