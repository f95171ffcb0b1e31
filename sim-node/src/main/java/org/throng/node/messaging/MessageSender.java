package org.throng.node.messaging;

import org.throng.proto.ClusterMessage;

/** How a state machine sends. Messages to one member arrive once and in order, for as long as both live. */
@FunctionalInterface
public interface MessageSender {
    /** Never blocks, and never delivers before it returns. */
    void send(String to, ClusterMessage message);
}
