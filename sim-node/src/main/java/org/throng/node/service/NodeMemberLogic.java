package org.throng.node.service;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.throng.node.host.RegionHost;
import org.throng.node.member.MemberContext;
import org.throng.node.member.MemberLogic;
import org.throng.node.member.MemberRole;
import org.throng.node.member.MembershipView;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionReplyToHost;
import org.throng.node.sharding.ShardedRegions;
import org.throng.node.web.ProcessLoad;
import org.throng.proto.ClusterMessage;
import org.throng.proto.Greeting;
import org.throng.proto.NodeLoad;
import org.throng.proto.RegionState;
import org.throng.recording.carrier.WriteBacklog;
import org.throng.recording.kafka.KafkaHealthMonitor;
import org.throng.recording.kafka.KafkaRunTopics;

/** A node for one membership: a {@link RegionHost} on sharded regions, which offers itself to the coordinators. */
final class NodeMemberLogic implements MemberLogic {
    private static final long VITALS_NANOS = 450_000_000;

    /** What other threads may know of it. */
    record State(boolean ready, boolean idle, int regions, WriteBacklog backlog, String kafkaProblem) {
        static final State OUTSIDE = new State(false, true, 0, WriteBacklog.NONE, "");
    }

    private final MemberContext memberContext;
    private final int threads;
    private final KafkaNodeEnvironment environment;
    private final ShardedRegions regions;
    private final RegionHost host;
    private final Set<String> greeters = new HashSet<>();
    private final Function<String, KafkaRunTopics> kafka;
    private CompletableFuture<RegionState> shardProbe;
    private String watchedServers = "";
    private @Nullable KafkaHealthMonitor health;
    private boolean greeted;
    private MembershipView membershipView;
    private long vitalsDueNanos = System.nanoTime();
    private boolean leaving;
    private volatile boolean dismissed;
    private volatile State state = State.OUTSIDE;

    NodeMemberLogic(MemberContext memberContext, int threads, Function<String, KafkaRunTopics> kafka) {
        this.memberContext = memberContext;
        this.threads = threads;
        this.kafka = kafka;
        environment = new KafkaNodeEnvironment(kafka, memberContext.actor());
        regions = new ShardedRegions(memberContext, this::onReply);
        host = new RegionHost(memberContext.name(), memberContext.sender(), regions, environment);
        membershipView = new MembershipView(memberContext.name(), List.of());
        shardProbe = probeShard();
    }

    private CompletableFuture<RegionState> probeShard() {
        return regions.describe(new RegionId(memberContext.name(), "probe", 0, 0));
    }

    private void onReply(RegionId region, RegionReplyToHost reply) {
        host.receive(region, reply);
    }

    @Override
    public void receive(String from, ClusterMessage message) {
        if (message.hasFarewell()) {
            dismissed = true;
        } else if (message.hasWelcome()) {
            watchKafka(message.getWelcome().getKafka());
        } else if (message.hasGreeting()) {
            greeters.add(from);
        } else {
            host.receive(from, message);
        }
    }

    private void watchKafka(String servers) {
        if (!servers.equals(watchedServers)) {
            closeWatch();
            watchedServers = servers;
            health = KafkaHealthMonitor.ofBrokers(kafka.apply(servers));
        }
    }

    private void closeWatch() {
        if (health != null) {
            health.close();
        }
    }

    @Override
    public void see(MembershipView next) {
        membershipView.peers().stream().filter(peer -> !next.has(peer.name())).forEach(peer -> host.lose(peer.name()));
        greetNewcomers(next);
        membershipView = next;
        // One that cannot reach the others would stop the run each time that it joins.
        greeted |= next.hasJoined()
                && next.withRole(MemberRole.NODE).stream()
                        .takeWhile(peer -> !peer.name().equals(memberContext.name()))
                        .allMatch(peer -> greeters.contains(peer.name()));
        if (shardProbe.isCompletedExceptionally()) {
            shardProbe = probeShard();
        }
        boolean ready = greeted
                && shardProbe.isDone()
                && next.hasJoined()
                && next.leader().isPresent();
        String kafkaProblem = health == null
                ? "It has not been told where Kafka is"
                : health.problem().orElse("");
        state = new State(ready, host.isIdle(), regions.count(), environment.backlog(), kafkaProblem);
        if (ready && System.nanoTime() - vitalsDueNanos >= 0) {
            sendVitals();
        }
    }

    private void greetNewcomers(MembershipView next) {
        ClusterMessage greeting = ClusterMessage.newBuilder()
                .setGreeting(Greeting.getDefaultInstance())
                .build();
        next.withRole(MemberRole.NODE).stream()
                .filter(peer -> !membershipView.has(peer.name()) && !peer.name().equals(memberContext.name()))
                .forEach(peer -> memberContext.sender().send(peer.name(), greeting));
    }

    private void sendVitals() {
        vitalsDueNanos = System.nanoTime() + VITALS_NANOS;
        ClusterMessage message = ClusterMessage.newBuilder()
                .setVitals(NodeLoad.newBuilder()
                        .setThreads(threads)
                        .setLeaving(leaving)
                        .setKafkaProblem(state.kafkaProblem())
                        .setHeapUsedBytes(ProcessLoad.heapUsedBytes())
                        .setHeapLimitBytes(ProcessLoad.heapLimitBytes())
                        .setCpu(ProcessLoad.cpu())
                        .setLogBacklogBytes(state.backlog().bytes())
                        .setLogAway(state.backlog().carrierAway()))
                .build();
        membershipView
                .withRole(MemberRole.COORDINATOR)
                .forEach(peer -> memberContext.sender().send(peer.name(), message));
    }

    @Override
    public void poll() {
        host.poll();
    }

    @Override
    public void close() {
        state = State.OUTSIDE;
        host.close();
        closeWatch();
    }

    /** Safe for any thread, as are the methods below. */
    State state() {
        return state;
    }

    void askToLeave() {
        memberContext.actor().execute(() -> {
            leaving = true;
            vitalsDueNanos = System.nanoTime();
        });
    }

    /** Whether no run can depend on it. */
    boolean mayLeave() {
        return dismissed || !state.ready();
    }
}
