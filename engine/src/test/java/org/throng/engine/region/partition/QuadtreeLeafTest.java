package org.throng.engine.region.partition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class QuadtreeLeafTest {
    private final QuadtreeLeaf root = new QuadtreeLeaf(1, -32, -32, 64);

    @Test
    void aPointOnACutLiesInExactlyOneChild() {
        for (float x : new float[] {-32, -0.001f, 0, 31.9f}) {
            for (float y : new float[] {-32, 0, 7}) {
                assertThat(root.children())
                        .filteredOn(child -> child.contains(x, y))
                        .hasSize(1);
            }
        }
    }

    @Test
    void aCodeLeadsBackToItsSquare() {
        assertThat(root.children().stream().flatMap(child -> child.children().stream()))
                .hasSize(16)
                .allSatisfy(leaf -> assertThat(root.descendant(leaf.code())).isEqualTo(leaf));
    }
}
