package org.throng.node.member;

import java.util.List;
import java.util.Optional;

/**
 * The cluster as one member sees it.
 *
 * @param peers the full members, oldest first; this one is among them once it has joined
 */
public record MembershipView(String self, List<Peer> peers) {
    /**
     * A member.
     *
     * @param name its address and a number that no other process has, as in {@code 10.0.0.5:25520#3fa29c}
     * @param reachable whether every member that watches it gets answers
     * @param silent whether this member watches it and gets none
     */
    public record Peer(String name, MemberRole role, String version, boolean reachable, boolean silent) {}

    public static String addressOf(String name) {
        return name.substring(0, name.lastIndexOf('#'));
    }

    public boolean has(String name) {
        return peers.stream().anyMatch(peer -> peer.name().equals(name));
    }

    public boolean hasJoined() {
        return has(self);
    }

    public List<Peer> withRole(MemberRole role) {
        return peers.stream().filter(peer -> peer.role() == role).toList();
    }

    /** The oldest coordinator leads. The others stand by. */
    public Optional<Peer> leader() {
        return withRole(MemberRole.COORDINATOR).stream().findFirst();
    }

    public boolean isLeading() {
        return leader().filter(peer -> peer.name().equals(self)).isPresent();
    }
}
