package org.throng.node.member;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.PostStop;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.throng.node.messaging.ReliableMessaging;
import org.throng.proto.Packet;

/** The one actor of a member that talks to other members. It feeds the member logic, and carries its messages. */
final class MessagingActor extends AbstractBehavior<Object> {
    static final String NAME = "messaging";

    private static final Duration POLL = Duration.ofMillis(15);
    private static final long LOOK_NANOS = 1_000_000_000 / DowningPolicy.LOOKS_PER_SECOND;

    private enum Timer {
        POLL
    }

    private final MemberActorSystem membership;
    private final ReliableMessaging messaging;
    private final MemberLogic memberLogic;
    private final Executor wire;
    private final Map<String, ActorRef<Packet>> peers = new HashMap<>();
    private MembershipView membershipView;
    private long lookedNanos = System.nanoTime();

    /** It takes packets from other members, and jobs from this process. */
    static Behavior<Object> create(MemberActorSystem membership, Function<MemberContext, MemberLogic> memberLogics) {
        return Behaviors.setup(context -> new MessagingActor(context, membership, memberLogics));
    }

    private MessagingActor(
            ActorContext<Object> context,
            MemberActorSystem membership,
            Function<MemberContext, MemberLogic> memberLogics) {
        super(context);
        this.membership = membership;
        long delayNanos = context.getSystem()
                .settings()
                .config()
                .getDuration("throng.link-delay")
                .toNanos();
        wire = delayNanos == 0
                ? Runnable::run
                : CompletableFuture.delayedExecutor(delayNanos, TimeUnit.NANOSECONDS, Runnable::run);
        messaging = new ReliableMessaging(
                membership.name(), ReliableMessaging.CHUNK_BYTES, this::transmit, System::nanoTime);
        memberLogic = memberLogics.apply(new MemberContext(
                membership.name(), messaging, context.getSelf()::tell, context.getSystem(), membership::giveWay));
        membershipView = membership.look();
        context.getSelf().tell(Timer.POLL);
    }

    @Override
    public Receive<Object> createReceive() {
        return newReceiveBuilder()
                .onMessage(Packet.class, packet -> handle(() -> onPacket(packet)))
                .onMessage(Runnable.class, this::handle)
                .onMessage(Timer.class, timer -> handle(this::onPoll))
                .onSignal(PostStop.class, signal -> onStop())
                .build();
    }

    private Behavior<Object> handle(Runnable input) {
        try {
            input.run();
            messaging.flush();
            return this;
        } catch (RuntimeException | Error e) {
            // The member logic's state may be torn. To the others this looks like a crash, which they can recover from.
            getContext().getLog().error("A fault in Throng", e);
            membership.end("after a fault");
            return Behaviors.stopped();
        }
    }

    private void onPacket(Packet packet) {
        membership.ports.heard(packet.getFrom());
        messaging.receive(packet).forEach(message -> memberLogic.receive(packet.getFrom(), message));
    }

    private void onPoll() {
        // One at a time, so that they cannot pile up behind a long job and then pass for time.
        getContext().scheduleOnce(POLL, getContext().getSelf(), Timer.POLL);
        if (System.nanoTime() - lookedNanos >= LOOK_NANOS) {
            lookedNanos = System.nanoTime();
            MembershipView next = membership.look();
            membershipView.peers().stream()
                    .filter(peer -> !next.has(peer.name()))
                    .forEach(peer -> {
                        messaging.forget(peer.name());
                        peers.remove(peer.name());
                    });
            membershipView = next;
            memberLogic.see(next);
        }
        memberLogic.poll();
    }

    private Behavior<Object> onStop() {
        memberLogic.close();
        return this;
    }

    private void transmit(Packet packet) {
        ActorRef<Packet> receiver = peers.computeIfAbsent(
                packet.getTo(),
                name -> ActorRefResolver.get(getContext().getSystem())
                        .resolveActorRef("akka://" + MemberActorSystem.SYSTEM + "@" + MembershipView.addressOf(name)
                                + "/system/" + NAME));
        wire.execute(() -> receiver.tell(packet));
    }
}
