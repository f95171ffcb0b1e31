package org.throng.node.member;

import akka.actor.typed.ActorSystem;
import java.util.concurrent.Executor;
import org.throng.node.post.Post;

/**
 * What a {@link Resident} is given for one stay in the cluster.
 *
 * @param post for use from the resident's own calls only
 * @param actor runs a job between the resident's other calls; safe for any thread
 * @param giveWay ends the stay, to look for a coordinator that this one is not in touch with; does nothing if no other
 *     is known
 */
public record Office(String name, Post post, Executor actor, ActorSystem<?> system, Runnable giveWay) {}
