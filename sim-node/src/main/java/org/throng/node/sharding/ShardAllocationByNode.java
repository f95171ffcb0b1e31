package org.throng.node.sharding;

import akka.actor.ActorRef;
import akka.actor.Address;
import akka.cluster.sharding.ShardCoordinator;
import akka.dispatch.Futures;
import java.util.Map;
import java.util.Set;
import org.throng.node.member.MembershipView;
import scala.collection.immutable.IndexedSeq;
import scala.concurrent.Future;

/**
 * Puts a shard on the node that it is named after, whoever asks, and never moves it. Akka's hand-off takes seconds, moves
 * no state and drops messages, so a leaf changes nodes at a barrier instead, by becoming a new entity in another shard.
 */
final class ShardAllocationByNode extends ShardCoordinator.AbstractShardAllocationStrategy {
    private final String ownAddress;

    ShardAllocationByNode(String ownName) {
        ownAddress = MembershipView.addressOf(ownName);
    }

    @Override
    public Future<ActorRef> allocateShard(
            ActorRef requester, String shardId, Map<ActorRef, IndexedSeq<String>> allocations) {
        return allocations.keySet().stream()
                .filter(region -> addressOf(region.path().address()).equals(MembershipView.addressOf(shardId)))
                .findFirst()
                .map(Futures::successful)
                // Whoever has asked will ask again.
                .orElseGet(
                        () -> Futures.failed(new IllegalStateException("The node " + shardId + " has not registered")));
    }

    private String addressOf(Address address) {
        return address.hasLocalScope()
                ? ownAddress
                : address.getHost().orElseThrow() + ":" + address.getPort().orElseThrow();
    }

    @Override
    public Future<Set<String>> rebalance(Map<ActorRef, IndexedSeq<String>> allocations, Set<String> inProgress) {
        return Futures.successful(Set.of());
    }
}
