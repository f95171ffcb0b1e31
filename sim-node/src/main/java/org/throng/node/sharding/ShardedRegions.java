package org.throng.node.sharding;

import akka.actor.typed.ActorRef;
import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.DispatcherSelector;
import akka.actor.typed.javadsl.AskPattern;
import akka.cluster.sharding.typed.ShardingMessageExtractor;
import akka.cluster.sharding.typed.javadsl.ClusterSharding;
import akka.cluster.sharding.typed.javadsl.Entity;
import akka.cluster.sharding.typed.javadsl.EntityTypeKey;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.throng.node.member.MemberContext;
import org.throng.node.member.MemberRole;
import org.throng.node.region.RegionExecutor;
import org.throng.node.region.RegionId;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.DescribeRegion;
import org.throng.proto.RegionCommand;
import org.throng.proto.RegionState;
import org.throng.proto.StopRegion;

/**
 * Regions as entities of Akka Cluster Sharding, which any member can address by id. Each node's are in one shard that
 * is named after it. Once that is in place no tick needs the shard coordinator, so a run does not notice when that moves.
 */
public final class ShardedRegions implements RegionExecutor {
    private static final EntityTypeKey<RegionCommand> TYPE = EntityTypeKey.create(RegionCommand.class, "region");

    /** A region answers between two steps. */
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final MemberContext memberContext;
    private final BiConsumer<RegionId, RegionReplyToHost> receiver;
    private final ActorRef<RegionCommand> sharding;
    private final Map<String, RegionEntity.Hosted> hosted = new ConcurrentHashMap<>();
    private final Map<RegionId, String> entityIds = new HashMap<>();

    /** The receiver is called by the context's actor. On a coordinator this is a proxy, which hosts nothing. */
    public ShardedRegions(MemberContext memberContext, BiConsumer<RegionId, RegionReplyToHost> receiver) {
        this.memberContext = memberContext;
        this.receiver = receiver;
        sharding = ClusterSharding.get(memberContext.system())
                .init(Entity.of(TYPE, context -> RegionEntity.create(hosted.get(context.getEntityId())))
                        .withRole(MemberRole.NODE.word())
                        .withStopMessage(RegionCommand.newBuilder()
                                .setStop(StopRegion.getDefaultInstance())
                                .build())
                        .withEntityProps(DispatcherSelector.fromConfig("throng.region-dispatcher"))
                        .withAllocationStrategy(new ShardAllocationByNode(memberContext.name()))
                        .withMessageExtractor(new ShardOfNode()));
    }

    /** Asks a region on any node. An answer also shows that the node's shard is in place. Safe for any thread. */
    public CompletableFuture<RegionState> describe(RegionId region) {
        return AskPattern.<RegionCommand, RegionState>ask(
                        sharding,
                        replyTo -> RegionCommand.newBuilder()
                                .setRegion(region.toString())
                                .setDescribe(DescribeRegion.newBuilder()
                                        .setReplyTo(ActorRefResolver.get(memberContext.system())
                                                .toSerializationFormat(replyTo)))
                                .build(),
                        PATIENCE,
                        memberContext.system().scheduler())
                .toCompletableFuture();
    }

    public int count() {
        return entityIds.size();
    }

    @Override
    public void add(RegionId region, RegionMachine machine) {
        entityIds.put(region, region.toString());
        hosted.put(
                region.toString(),
                new RegionEntity.Hosted(
                        machine, reply -> memberContext.actor().execute(() -> receiver.accept(region, reply))));
    }

    @Override
    public void tell(RegionId region, RegionCommand.Builder command) {
        sharding.tell(
                command.setRegion(Objects.requireNonNull(entityIds.get(region))).build());
    }

    @Override
    public void close(RegionId region) {
        tell(region, RegionCommand.newBuilder().setStop(StopRegion.getDefaultInstance()));
        hosted.remove(entityIds.remove(region));
    }

    private static final class ShardOfNode extends ShardingMessageExtractor<RegionCommand, RegionCommand> {
        @Override
        public String entityId(RegionCommand command) {
            return command.getRegion();
        }

        @Override
        public String shardId(String entityId) {
            return RegionId.nodeOf(entityId);
        }

        @Override
        public RegionCommand unwrapMessage(RegionCommand command) {
            return command;
        }
    }
}
