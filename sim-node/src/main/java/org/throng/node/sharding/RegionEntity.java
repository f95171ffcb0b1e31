package org.throng.node.sharding;

import akka.actor.typed.ActorRefResolver;
import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionReplyToHost;
import org.throng.proto.DescribeRegion;
import org.throng.proto.RegionCommand;
import org.throng.proto.RegionState;

/** A region as a sharded entity. If it is lost, its agents come back from the log's last checkpoint. */
final class RegionEntity extends AbstractBehavior<RegionCommand> {
    /** What a node has made ready for an entity: the world and the log cannot travel in a command. */
    record Hosted(RegionMachine machine, Consumer<RegionReplyToHost> replyTo) {}

    /** Null if the node has no such region, or no longer. */
    private final @Nullable Hosted hosted;

    static Behavior<RegionCommand> create(@Nullable Hosted hosted) {
        return Behaviors.setup(context -> new RegionEntity(context, hosted));
    }

    private RegionEntity(ActorContext<RegionCommand> context, @Nullable Hosted hosted) {
        super(context);
        this.hosted = hosted;
    }

    @Override
    public Receive<RegionCommand> createReceive() {
        return newReceiveBuilder()
                .onMessage(RegionCommand.class, RegionCommand::hasStop, stop -> Behaviors.stopped())
                .onMessage(
                        RegionCommand.class, RegionCommand::hasDescribe, command -> onDescribe(command.getDescribe()))
                .onMessage(RegionCommand.class, this::onWork)
                .build();
    }

    private Behavior<RegionCommand> onDescribe(DescribeRegion describe) {
        ActorRefResolver.get(getContext().getSystem())
                .<RegionState>resolveActorRef(describe.getReplyTo())
                .tell(
                        hosted == null
                                ? RegionState.getDefaultInstance()
                                : hosted.machine().describe());
        return hosted == null ? Behaviors.stopped() : this;
    }

    private Behavior<RegionCommand> onWork(RegionCommand command) {
        if (hosted == null) {
            return Behaviors.stopped();
        }
        hosted.replyTo().accept(hosted.machine().obey(command));
        return this;
    }
}
