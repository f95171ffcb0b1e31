package org.throng.node.service;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.slf4j.LoggerFactory;
import org.throng.node.member.MemberSettings;
import org.throng.node.member.RejoiningClusterMember;
import org.throng.node.web.Health;
import org.throng.node.web.ProcessMetrics;
import org.throng.node.web.WebServer;
import org.throng.node.web.WebSettings;
import org.throng.recording.kafka.KafkaRunTopics;

/** All of a node process: its membership, its regions, and {@code /health} and {@code /metrics}. */
public final class NodeService implements AutoCloseable {
    private static final Duration HANDOVER_PATIENCE = Duration.ofSeconds(45);

    private final AtomicReference<NodeMemberLogic> memberLogic = new AtomicReference<>();
    private final WebServer web;
    private final RejoiningClusterMember member;

    /**
     * Returns when it listens.
     *
     * @param kafka from the address by which the coordinator reaches Kafka to this node's way there
     */
    public NodeService(MemberSettings settings, WebSettings webSettings, Function<String, KafkaRunTopics> kafka) {
        ProcessMetrics meters = new ProcessMetrics("node");
        meters.gauge("node.regions", "Regions on this node", () -> state().regions());
        meters.logBacklog(
                () -> state().backlog().bytes(),
                () -> state().backlog().carrierAway() || !state().kafkaProblem().isEmpty());
        web = WebServer.start(webSettings, meters, this::health, WebServer.NO_ROUTES);
        try {
            member = RejoiningClusterMember.start(settings, memberContext -> {
                NodeMemberLogic next = new NodeMemberLogic(memberContext, settings.threads(), kafka);
                memberLogic.set(next);
                return next;
            });
        } catch (RuntimeException e) {
            web.close();
            throw e;
        }
    }

    /** Whether it has no run. */
    public boolean isIdle() {
        return state().idle();
    }

    private NodeMemberLogic.State state() {
        NodeMemberLogic current = memberLogic.get();
        return current == null ? NodeMemberLogic.State.OUTSIDE : current.state();
    }

    private Health health() {
        return state().ready() ? Health.up("node") : Health.down("node", "not in a cluster");
    }

    public RejoiningClusterMember member() {
        return member;
    }

    public String url() {
        return web.url();
    }

    /** Hands its regions over, and then leaves the cluster. */
    @Override
    public void close() {
        NodeMemberLogic current = memberLogic.get();
        if (current != null && member.refusal().isEmpty()) {
            current.askToLeave();
            long start = System.nanoTime();
            while (!current.mayLeave() && System.nanoTime() - start < HANDOVER_PATIENCE.toNanos()) {
                LockSupport.parkNanos(20_000_000);
            }
            if (!current.mayLeave()) {
                LoggerFactory.getLogger(NodeService.class)
                        .warn("Leaving without a hand-over; the run will go back to its last checkpoint");
            }
        }
        member.close();
        web.close();
    }
}
