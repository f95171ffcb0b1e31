package org.throng.node.member;

import akka.actor.typed.ActorSystem;
import java.util.concurrent.Executor;
import org.throng.node.messaging.MessageSender;

/**
 * What a {@link MemberLogic} is given for one membership.
 *
 * @param sender for use from the member logic's own calls only
 * @param actor runs a job between the member logic's other calls; safe for any thread
 * @param giveWay ends the stay, to look for a coordinator that this one is not in touch with; does nothing if no other
 *     is known
 */
public record MemberContext(
        String name, MessageSender sender, Executor actor, ActorSystem<?> system, Runnable giveWay) {}
