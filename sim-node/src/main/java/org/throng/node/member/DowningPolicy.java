package org.throng.node.member;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.throng.node.member.MembershipView.Peer;

/**
 * Decides who is lost. The oldest coordinator that can be reached puts out whoever stays unreachable, and a node that
 * reaches no coordinator starts afresh. Both sides of a partition may go on: the log lets only one write a run.
 *
 * <p>It counts looks and not time, so a member that was frozen itself blames nobody on waking.
 */
final class DowningPolicy {
    static final int LOOKS_PER_SECOND = 10;

    private static final int SILENT_LOOKS = 2 * LOOKS_PER_SECOND;
    /** For one that only others miss. Two who miss each other are both suspect, and losing one cures the other. */
    private static final int HEARSAY_LOOKS = 6 * LOOKS_PER_SECOND;

    private static final int ORPHAN_LOOKS = 3 * LOOKS_PER_SECOND;
    private static final int LONELY_LOOKS = 20 * LOOKS_PER_SECOND;

    private final Map<String, Integer> unreachableLooks = new HashMap<>();
    private int orphanLooks;
    private int lonelyLooks;

    /** Takes one look, and returns the members that this one should put out. */
    List<String> look(MembershipView membershipView) {
        unreachableLooks.keySet().removeIf(name -> !membershipView.has(name));
        for (Peer peer : membershipView.peers()) {
            unreachableLooks.put(peer.name(), peer.reachable() ? 0 : looksAt(peer) + 1);
        }
        boolean orphan = membershipView.hasJoined()
                && membershipView.withRole(MemberRole.COORDINATOR).stream().noneMatch(Peer::reachable);
        orphanLooks = orphan ? orphanLooks + 1 : 0;
        lonelyLooks = membershipView.peers().size() == 1 ? lonelyLooks + 1 : 0;
        boolean judges = membershipView.withRole(MemberRole.COORDINATOR).stream()
                .filter(peer -> !isOverdue(peer))
                .limit(1)
                .anyMatch(peer -> peer.name().equals(membershipView.self()));
        return judges ? verdict(membershipView) : List.of();
    }

    private List<String> verdict(MembershipView membershipView) {
        List<Peer> overdue =
                membershipView.peers().stream().filter(this::isOverdue).toList();
        List<String> lost = new ArrayList<>(
                overdue.stream().filter(Peer::silent).map(Peer::name).toList());
        if (lost.isEmpty() && !overdue.isEmpty()) {
            // The youngest suspect, overdue or not: a newcomer that cannot reach an old member must not oust it.
            List<Peer> suspects = membershipView.peers().stream()
                    .filter(peer -> !peer.reachable())
                    .toList();
            lost.add(suspects.get(suspects.size() - 1).name());
            unreachableLooks.replaceAll((name, looks) -> Math.min(looks, HEARSAY_LOOKS - SILENT_LOOKS));
        }
        return lost;
    }

    private boolean isOverdue(Peer peer) {
        return looksAt(peer) >= (peer.silent() ? SILENT_LOOKS : HEARSAY_LOOKS);
    }

    private int looksAt(Peer peer) {
        return unreachableLooks.getOrDefault(peer.name(), 0);
    }

    boolean hasNoCoordinator() {
        return orphanLooks >= ORPHAN_LOOKS;
    }

    boolean isAlone() {
        return lonelyLooks >= LONELY_LOOKS;
    }
}
