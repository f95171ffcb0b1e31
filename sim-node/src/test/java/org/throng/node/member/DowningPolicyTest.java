package org.throng.node.member;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.throng.node.member.MembershipView.Peer;

class DowningPolicyTest {
    private final DowningPolicy downing = new DowningPolicy();

    private static Peer well(String name) {
        return peer(name, true, false);
    }

    private static Peer silent(String name) {
        return peer(name, false, true);
    }

    private static Peer missedByOthers(String name) {
        return peer(name, false, false);
    }

    private static Peer peer(String name, boolean reachable, boolean silent) {
        return new Peer(name, name.startsWith("c") ? MemberRole.COORDINATOR : MemberRole.NODE, "1", reachable, silent);
    }

    /** The first verdict within the time, if any. */
    private List<String> watch(double seconds, String self, Peer... peers) {
        List<String> lost = List.of();
        for (int look = 0; look < seconds * DowningPolicy.LOOKS_PER_SECOND && lost.isEmpty(); look++) {
            lost = downing.look(new MembershipView(self, List.of(peers)));
        }
        return lost;
    }

    @Test
    void theCoordinatorOutlivesAnyMajority() {
        assertThat(watch(3, "c1", well("c1"), silent("n1"), silent("n2"))).containsExactly("n1", "n2");
    }

    @Test
    void aShortSilenceIsForgiven() {
        assertThat(watch(1.5, "c1", well("c1"), silent("n1"))).isEmpty();
        assertThat(watch(0.1, "c1", well("c1"), well("n1"))).isEmpty();
        assertThat(watch(1.5, "c1", well("c1"), silent("n1"))).isEmpty();
    }

    @Test
    void ofTwoNodesThatMissEachOtherOnlyTheYoungerGoes() {
        assertThat(watch(3, "c1", well("c1"), missedByOthers("n1"), well("n2"))).isEmpty();
        assertThat(watch(4, "c1", well("c1"), missedByOthers("n1"), missedByOthers("n2")))
                .containsExactly("n2");
        assertThat(watch(1, "c1", well("c1"), missedByOthers("n1"))).isEmpty();
    }

    @Test
    void aStandbyJudgesOnlyWhenTheLeaderIsSilent() {
        assertThat(watch(10, "c2", well("c1"), well("c2"), silent("n1"))).isEmpty();
        assertThat(watch(3, "c2", silent("c1"), well("c2"), well("n1"))).containsExactly("c1");
    }

    @Test
    void aNodeJudgesNobodyAndStartsAfreshWhenNoCoordinatorIsLeft() {
        assertThat(watch(10, "n1", silent("c1"), well("c2"), well("n1"))).isEmpty();
        assertThat(downing.hasNoCoordinator()).isFalse();
        assertThat(watch(10, "n1", silent("c1"), silent("c2"), well("n1"))).isEmpty();
        assertThat(downing.hasNoCoordinator()).isTrue();
    }
}
