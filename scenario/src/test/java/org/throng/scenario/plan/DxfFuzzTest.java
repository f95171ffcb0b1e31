package org.throng.scenario.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.throng.proto.BadInputException;

/** Damaged drawings give a floor or a refusal, and nothing else. {@code -Dfuzz.rounds=N} tries more of them. */
class DxfFuzzTest {
    private static final List<String> ODD_VALUES = List.of(
            "0",
            "-1",
            "1",
            "2",
            "3",
            "64",
            "300",
            "1e-12",
            "1e9",
            "-1e300",
            "1e308",
            "NaN",
            "x",
            "2147483647",
            "pair",
            "INSERT",
            "ENDSEC",
            "HATCH",
            "SPLINE",
            "VERTEX",
            "POLYLINE",
            "WIPEOUT",
            "ARC",
            "BLOCK",
            "40",
            "10",
            "92",
            "72");
    private static final List<String> READINGS = List.of(
            "walkable: 0",
            "walls: 0",
            "walkable: f, obstacles: 0",
            "walls: f, openings: 0",
            "walkable: f, obstacles: {block: tile}");

    @Test
    // Only there to turn a hang into a failure.
    @Timeout(value = 900, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void neverCrashes() {
        List<String> entities = DxfShapesTest.ENTITIES
                .lines()
                .map(line -> line.substring(line.lastIndexOf('|') + 1))
                .toList();
        int rounds = Integer.getInteger("fuzz.rounds", 1000);
        int loaded = 0;
        for (int seed = 0; seed < rounds; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Dxf dxf = DxfShapesTest.withBlocks(Dxf.box("f", -20, -20, 30, 30) + " 0 INSERT 2 pair");
            random.ints(3, 0, entities.size()).forEach(k -> dxf.add(entities.get(k)));
            byte[] content = seed % 4 == 0
                    ? withBytesChanged(seed % 8 == 0 ? dxf.binary(seed % 16 == 0) : dxf.bytes(), random)
                    : withTagsChanged(dxf, random);
            try {
                Plans.scenario(content, READINGS.get(random.nextInt(READINGS.size())), "");
                loaded++;
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageStartingWith("s.yaml:1: ");
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
        assertThat(loaded).as("the damage is mild enough to reach the geometry").isBetween(rounds / 4, rounds * 9 / 10);
    }

    private static byte[] withBytesChanged(byte[] content, SplittableRandom random) {
        for (int change = random.nextInt(3); change >= 0; change--) {
            content[random.nextInt(content.length)] = (byte) random.nextInt(256);
        }
        return random.nextInt(8) == 0 ? Arrays.copyOf(content, random.nextInt(content.length)) : content;
    }

    private static byte[] withTagsChanged(Dxf dxf, SplittableRandom random) {
        List<String> lines = new ArrayList<>(dxf.text().lines().toList());
        for (int change = random.nextInt(4); change >= 0; change--) {
            int tag = 2 * random.nextInt(lines.size() / 2);
            int other = 2 * random.nextInt(lines.size() / 2);
            switch (random.nextInt(5)) {
                case 0 -> lines.subList(tag, tag + 2).clear();
                case 1 -> lines.addAll(tag, List.copyOf(lines.subList(other, other + 2)));
                case 2 -> lines.set(tag + 1, Double.toString(random.nextDouble(-30, 30)));
                default -> lines.set(tag + 1, ODD_VALUES.get(random.nextInt(ODD_VALUES.size())));
            }
        }
        return String.join("\n", lines).getBytes(StandardCharsets.UTF_8);
    }
}
