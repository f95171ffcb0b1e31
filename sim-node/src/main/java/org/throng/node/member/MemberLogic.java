package org.throng.node.member;

import org.throng.proto.ClusterMessage;

/** What lives in a member for one membership. All calls come from one actor. */
public interface MemberLogic {
    void receive(String from, ClusterMessage message);

    /** Called ten times a second. */
    void see(MembershipView membershipView);

    /** Called some fifty times a second. */
    void poll();

    /** The membership is over. It must not block. */
    void close();
}
