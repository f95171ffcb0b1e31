package org.throng.engine.world.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class BoxIndexTest {
    @Test
    void itFindsWhatASearchThroughAllWouldInTheSameOrder() {
        SplittableRandom random = new SplittableRandom(1);
        for (int count : new int[] {0, 1, 15, 400}) {
            List<Envelope> boxes = new ArrayList<>(List.of(new Envelope()));
            for (int box = 0; box < count; box++) {
                double x = random.nextDouble(-20, 20);
                double y = random.nextDouble(-20, 20);
                boxes.add(new Envelope(x, x + random.nextInt(4), y, y + random.nextInt(4)));
            }
            BoxIndex index = new BoxIndex(boxes.size(), boxes::get);
            for (int reach = 0; reach < 30; reach++) {
                Envelope around = new Envelope(-reach, reach, -reach, reach);
                assertThat(index.near(0, 0, reach))
                        .isEqualTo(IntStream.range(0, boxes.size())
                                .filter(box -> boxes.get(box).intersects(around))
                                .toArray());
            }
        }
    }
}
