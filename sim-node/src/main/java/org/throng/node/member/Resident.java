package org.throng.node.member;

import org.throng.proto.Letter;

/** What lives in a member for one stay in the cluster. All calls come from one actor. */
public interface Resident {
    void receive(String from, Letter letter);

    /** Called ten times a second. */
    void see(Roster roster);

    /** Called some fifty times a second. */
    void poll();

    /** The stay is over. It must not block. */
    void close();
}
