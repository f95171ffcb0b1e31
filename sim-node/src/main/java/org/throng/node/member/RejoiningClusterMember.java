package org.throng.node.member;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.throng.proto.BadInputException;

/** Keeps this process in a cluster. Whenever it is put out or cut off, it joins again with a new {@link MemberLogic}. */
public final class RejoiningClusterMember implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(RejoiningClusterMember.class);
    private static final Duration LEAVE_PATIENCE = Duration.ofSeconds(6);
    private static final Duration RETRY = Duration.ofSeconds(2);

    private final MemberSettings settings;
    private final Function<MemberContext, MemberLogic> memberLogics;
    private volatile MemberActorSystem membership;
    private volatile boolean closed;
    private volatile @Nullable String refusal;

    private RejoiningClusterMember(MemberSettings settings, Function<MemberContext, MemberLogic> memberLogics) {
        this.settings = settings;
        this.memberLogics = memberLogics;
        membership = new MemberActorSystem(settings, false, memberLogics);
    }

    /** Returns when it listens. Throws a {@link BadInputException} if it cannot. */
    public static RejoiningClusterMember start(
            MemberSettings settings, Function<MemberContext, MemberLogic> memberLogics) {
        Endpoint bind = settings.bind();
        // Akka would fail the same way, but with a page of stack traces.
        try (ServerSocket trial = new ServerSocket()) {
            trial.bind(new InetSocketAddress(bind.address(), bind.port()));
        } catch (IOException e) {
            throw new BadInputException("Cannot listen on " + bind + ": " + e.getMessage(), e);
        }
        if (settings.tls() == null && !bind.address().isLoopbackAddress()) {
            LOG.warn("Whoever can reach {} can join this cluster. Use --tls unless the network is private.", bind);
        }
        RejoiningClusterMember member = new RejoiningClusterMember(settings, memberLogics);
        Thread keeper = new Thread(member::keepMembership, "throng-member");
        keeper.setDaemon(true);
        keeper.start();
        return member;
    }

    private void keepMembership() {
        while (!closed) {
            MemberActorSystem.Ending ending = membership.ending.join();
            if (ending.refused()) {
                refusal = ending.reason();
                return;
            }
            if (!rejoin(ending)) {
                LockSupport.parkNanos(RETRY.toNanos());
            }
        }
    }

    private synchronized boolean rejoin(MemberActorSystem.Ending ending) {
        if (closed) {
            return true;
        }
        LOG.warn("Joining the cluster afresh, {}", ending.reason());
        membership.terminate();
        try {
            membership = new MemberActorSystem(settings, ending.gaveWay(), memberLogics);
            return true;
        } catch (RuntimeException e) {
            LOG.warn("Cannot listen on {}: {}", settings.address(), e.getMessage());
            return false;
        }
    }

    /** Where the others reach it now. */
    public String address() {
        return MembershipView.addressOf(membership.name());
    }

    /** Why the cluster will never accept this process, if so. */
    public Optional<String> refusal() {
        return Optional.ofNullable(refusal);
    }

    /** Leaves the cluster. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            membership.end("because it is stopping");
            membership.leave(LEAVE_PATIENCE);
            membership.terminate();
        }
    }
}
