package org.throng.node.post;

import org.throng.proto.Letter;

/** How a state machine sends. Letters to one member arrive once and in order, for as long as both live. */
@FunctionalInterface
public interface Post {
    /** Never blocks, and never delivers before it returns. */
    void send(String to, Letter letter);
}
