package org.throng.cli.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ChildJvmOptionsTest {
    private static final String SERIAL = "-XX:+UseSerialGC";

    @Test
    void aLongRunKeepsJavasOwnChoices() {
        assertThat(ChildJvmOptions.ofNodesForOneRun(10_000, 100_000, List.of())).isEmpty();
    }

    @Test
    void onlyASmallCrowdGetsTheCollectorWhosePausesGrowWithTheHeap() {
        assertThat(ChildJvmOptions.ofNodesForOneRun(1_000, 40, List.of())).contains(SERIAL);
        assertThat(ChildJvmOptions.ofNodesForOneRun(1_000_000, 40, List.of()))
                .containsAll(ChildJvmOptions.FIRST_COMPILER_ONLY)
                .doesNotContain(SERIAL);
    }

    @Test
    void theUsersCollectorIsNotJoinedByASecond() {
        assertThat(ChildJvmOptions.ofNodesForOneRun(1_000, 40, List.of("-Xmx1g", "-XX:+UseZGC")))
                .doesNotContain(SERIAL);
    }
}
