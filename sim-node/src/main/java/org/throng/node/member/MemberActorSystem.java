package org.throng.node.member;

import akka.actor.Address;
import akka.actor.typed.ActorSystem;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.Cluster;
import akka.cluster.ClusterEvent;
import akka.cluster.MemberStatus;
import akka.cluster.UniqueAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.throng.proto.BadInputException;

/** One membership in the cluster, with an actor system of its own. Akka never lets one that was put out back in. */
final class MemberActorSystem {
    static final String SYSTEM = "throng";

    private static final Logger LOG = LoggerFactory.getLogger(MemberActorSystem.class);
    private static final int REMINDER_LOOKS = 30 * DowningPolicy.LOOKS_PER_SECOND;

    /** Why a membership is over. After a refusal there is no point in another. */
    record Ending(String reason, boolean gaveWay, boolean refused) {}

    final CompletableFuture<Ending> ending = new CompletableFuture<>();
    private final MemberSettings settings;
    private final ActorSystem<Void> system;
    private final Cluster cluster;
    private final DowningPolicy downing = new DowningPolicy();
    final DeadMemberProbe ports = new DeadMemberProbe();
    private final int foundingLooks;
    private int looks;
    private boolean joined;

    /** Returns when it listens. */
    MemberActorSystem(MemberSettings settings, boolean gaveWay, Function<MemberContext, MemberLogic> memberLogics) {
        this.settings = settings;
        system = ActorSystem.create(Behaviors.empty(), SYSTEM, settings.toAkka());
        cluster = Cluster.get(system);
        foundingLooks = foundingSeconds(gaveWay) * DowningPolicy.LOOKS_PER_SECOND;
        cluster.joinSeedNodes(seeds());
        system.systemActorOf(
                MessagingActor.create(this, memberLogics),
                MessagingActor.NAME,
                DispatcherSelector.fromConfig("throng.messaging-dispatcher"));
    }

    /** How long a coordinator looks for the others before it founds a cluster. Those who start together take turns. */
    private int foundingSeconds(boolean gaveWay) {
        if (settings.coordinators().isEmpty()) {
            return 0;
        }
        String self = settings.address().toString();
        long earlier = settings.coordinators().stream()
                .filter(other -> other.toString().compareTo(self) < 0)
                .count();
        return gaveWay ? 30 : 8 + 6 * (int) earlier;
    }

    /** A name is also tried as its address, in case that is what the coordinator calls itself. */
    private List<Address> seeds() {
        Set<Endpoint> spellings = new LinkedHashSet<>(settings.coordinators());
        for (Endpoint coordinator : settings.coordinators()) {
            try {
                spellings.add(new Endpoint(coordinator.address().getHostAddress(), coordinator.port()));
            } catch (BadInputException notYetKnown) {
                LOG.warn("{}; it will be looked up again", notYetKnown.getMessage());
            }
        }
        return spellings.stream()
                .map(seed -> new Address("akka", SYSTEM, seed.host(), seed.port()))
                .filter(seed -> !seed.equals(cluster.selfAddress()))
                .toList();
    }

    String name() {
        return nameOf(cluster.selfUniqueAddress());
    }

    private static String nameOf(UniqueAddress member) {
        return member.address().getHost().orElseThrow() + ":"
                + member.address().getPort().orElseThrow() + "#"
                + HexFormat.of().toHexDigits(member.longUid(), 6);
    }

    /** Reads the membership and acts on it. For the message sender actor, at a steady rate. */
    MembershipView look() {
        ClusterEvent.CurrentClusterState state = cluster.state();
        List<akka.cluster.Member> members = new ArrayList<>();
        state.getMembers().forEach(members::add);
        members.sort(akka.cluster.Member.ageOrdering());
        MembershipView membershipView = new MembershipView(
                name(),
                members.stream()
                        .filter(member -> member.status().equals(MemberStatus.up())
                                || member.status().equals(MemberStatus.leaving()))
                        .map(member -> peerOf(member, state))
                        .toList());
        // One who dies while joining or leaving is on no membership view, and would keep everybody else from joining.
        List<String> lost = downing.look(new MembershipView(
                name(),
                members.stream()
                        .filter(member -> !member.status().equals(MemberStatus.down()))
                        .map(member -> peerOf(member, state))
                        .toList()));
        Set<String> dead = membershipView.isLeading() ? ports.deadAmong(membershipView) : Set.of();
        members.stream()
                .filter(member ->
                        lost.contains(nameOf(member.uniqueAddress())) || dead.contains(nameOf(member.uniqueAddress())))
                .forEach(member -> cluster.down(member.address()));
        judgeOwnPlace(membershipView, !members.isEmpty());
        looks++;
        return membershipView;
    }

    private MembershipView.Peer peerOf(akka.cluster.Member member, ClusterEvent.CurrentClusterState state) {
        return new MembershipView.Peer(
                nameOf(member.uniqueAddress()),
                member.hasRole(MemberRole.COORDINATOR.word()) ? MemberRole.COORDINATOR : MemberRole.NODE,
                member.getRoles().stream()
                        .filter(role -> role.startsWith(MemberSettings.VERSION_ROLE))
                        .map(role -> role.substring(MemberSettings.VERSION_ROLE.length()))
                        .findFirst()
                        .orElse("unknown"),
                !state.unreachable().contains(member),
                !cluster.failureDetector().isAvailable(member.address()));
    }

    private void judgeOwnPlace(MembershipView membershipView, boolean welcomed) {
        if (membershipView.hasJoined() && !joined) {
            joined = true;
            LOG.info("Joined the cluster as {} {}", settings.role().word(), name());
        }
        membershipView
                .leader()
                .filter(leader ->
                        membershipView.hasJoined() && !leader.version().equals(settings.version()))
                .ifPresent(leader -> ending.complete(new Ending(
                        "This " + settings.role().word() + " is Throng " + settings.version() + ", but the cluster at "
                                + MembershipView.addressOf(leader.name()) + " runs " + leader.version()
                                + ". All members need the same version.",
                        false,
                        true)));
        if (cluster.isTerminated() || (joined && !membershipView.hasJoined())) {
            end("after being put out of it");
        } else if (downing.hasNoCoordinator()) {
            end("because no coordinator answers");
        } else if (downing.isAlone() && !settings.coordinators().isEmpty()) {
            end("to look for the other coordinators");
        } else if (!welcomed && settings.role() == MemberRole.COORDINATOR && looks == foundingLooks) {
            cluster.join(cluster.selfAddress());
        } else if (!welcomed && looks % REMINDER_LOOKS == REMINDER_LOOKS / 3) {
            LOG.warn(
                    "No coordinator answers at {} yet. The address must be its --host and --port, it must be able to"
                            + " reach {}, and both must use the same TLS authority or none.",
                    settings.coordinators(),
                    MembershipView.addressOf(name()));
        }
    }

    void end(String reason) {
        ending.complete(new Ending(reason, false, false));
    }

    void giveWay() {
        if (!settings.coordinators().isEmpty()) {
            ending.complete(new Ending("because another coordinator is running its runs", true, false));
        }
    }

    /** Tells the others, so that they need not wait for the failure detector, and waits so long for their answer. */
    void leave(Duration patience) {
        if (!cluster.isTerminated() && cluster.state().members().size() > 1) {
            cluster.leave(cluster.selfAddress());
            awaitTermination(patience);
        }
    }

    void terminate() {
        system.terminate();
        awaitTermination(Duration.ofSeconds(15));
    }

    private void awaitTermination(Duration patience) {
        system.getWhenTerminated()
                .thenApply(done -> true)
                .toCompletableFuture()
                .completeOnTimeout(false, patience.toMillis(), TimeUnit.MILLISECONDS)
                .join();
    }
}
