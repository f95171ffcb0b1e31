package org.throng.node.sharding;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.AbstractBehavior;
import akka.actor.typed.javadsl.ActorContext;
import akka.actor.typed.javadsl.Behaviors;
import akka.actor.typed.javadsl.Receive;
import java.util.function.Consumer;
import org.throng.node.region.RegionMachine;
import org.throng.node.region.RegionOrder;
import org.throng.node.region.RegionReply;

/** A region as a sharded entity. If it is lost, its agents come back from the log's last checkpoint. */
final class RegionEntity extends AbstractBehavior<RegionEntity.Command> {
    /** None is serializable: a region is only ever addressed by its own node. */
    sealed interface Command {}

    record Obey(RegionOrder order, Consumer<RegionReply> replyTo) implements Command {}

    /** Shows that the shard is in place. The entity stops afterwards. */
    record Probe(Runnable answer) implements Command {}

    record Stop() implements Command {}

    private final RegionMachine machine = new RegionMachine();

    static Behavior<Command> create() {
        return Behaviors.setup(RegionEntity::new);
    }

    private RegionEntity(ActorContext<Command> context) {
        super(context);
    }

    @Override
    public Receive<Command> createReceive() {
        return newReceiveBuilder()
                .onMessage(Obey.class, this::onObey)
                .onMessage(Probe.class, this::onProbe)
                .onMessage(Stop.class, stop -> Behaviors.stopped())
                .build();
    }

    private Behavior<Command> onObey(Obey obey) {
        obey.replyTo().accept(machine.obey(obey.order()));
        return this;
    }

    private Behavior<Command> onProbe(Probe probe) {
        probe.answer().run();
        return Behaviors.stopped();
    }
}
