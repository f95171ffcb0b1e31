package org.throng.node.sharding;

import akka.actor.typed.ActorRef;
import akka.actor.typed.DispatcherSelector;
import akka.cluster.sharding.typed.ShardingEnvelope;
import akka.cluster.sharding.typed.ShardingMessageExtractor;
import akka.cluster.sharding.typed.javadsl.ClusterSharding;
import akka.cluster.sharding.typed.javadsl.Entity;
import akka.cluster.sharding.typed.javadsl.EntityTypeKey;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BiConsumer;
import org.throng.node.member.Office;
import org.throng.node.member.Role;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionOrder;
import org.throng.node.region.RegionReply;
import org.throng.node.region.Regions;

/**
 * A node's regions as entities of Akka Cluster Sharding, all in one shard that is named after the node. Once that is
 * in place no tick needs the shard coordinator, so a run does not notice when that moves.
 */
public final class ShardedRegions implements Regions {
    private static final EntityTypeKey<RegionEntity.Command> TYPE =
            EntityTypeKey.create(RegionEntity.Command.class, "region");

    private final Office office;
    private final BiConsumer<RegionId, RegionReply> receiver;
    private final ActorRef<ShardingEnvelope<RegionEntity.Command>> sharding;
    private final Set<RegionId> open = new HashSet<>();
    private volatile boolean ready;

    /** The receiver is called by the office's actor. */
    public ShardedRegions(Office office, BiConsumer<RegionId, RegionReply> receiver) {
        this.office = office;
        this.receiver = receiver;
        sharding = ClusterSharding.get(office.system())
                .init(Entity.of(TYPE, context -> RegionEntity.create())
                        .withRole(Role.NODE.word())
                        .withStopMessage(new RegionEntity.Stop())
                        .withEntityProps(DispatcherSelector.fromConfig("throng.region-dispatcher"))
                        .withAllocationStrategy(new HomeAllocation())
                        .withMessageExtractor(new ShardOfNode()));
        send("probe", new RegionEntity.Probe(() -> ready = true));
    }

    /** Whether the node's shard is in place. */
    public boolean isReady() {
        return ready;
    }

    public int count() {
        return open.size();
    }

    @Override
    public void tell(RegionId region, RegionOrder order) {
        open.add(region);
        send(
                region.shift() + "-" + region.leaf(),
                new RegionEntity.Obey(order, reply -> office.actor().execute(() -> receiver.accept(region, reply))));
    }

    @Override
    public void close(RegionId region) {
        if (open.remove(region)) {
            send(region.shift() + "-" + region.leaf(), new RegionEntity.Stop());
        }
    }

    private void send(String entity, RegionEntity.Command command) {
        sharding.tell(new ShardingEnvelope<>(office.name() + "/" + entity, command));
    }

    private static final class ShardOfNode
            extends ShardingMessageExtractor<ShardingEnvelope<RegionEntity.Command>, RegionEntity.Command> {
        @Override
        public String entityId(ShardingEnvelope<RegionEntity.Command> envelope) {
            return envelope.entityId();
        }

        @Override
        public String shardId(String entityId) {
            return entityId.substring(0, entityId.lastIndexOf('/'));
        }

        @Override
        public RegionEntity.Command unwrapMessage(ShardingEnvelope<RegionEntity.Command> envelope) {
            return envelope.message();
        }
    }
}
