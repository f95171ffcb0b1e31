package org.throng.engine.world.conditions;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.throng.proto.AreaSpec;
import org.throng.proto.Ring;
import org.throng.proto.SpeedZone;

class SpeedZoneGridTest {
    /** A star with jagged rays round the point. */
    private static Coordinate[] star(double x, double y, double size, SplittableRandom random) {
        Coordinate[] corners = new Coordinate[41];
        for (int corner = 0; corner < 40; corner++) {
            double reach = size * random.nextDouble(0.2, 1);
            corners[corner] = new Coordinate(
                    x + reach * Math.cos(corner * Math.PI / 20), y + reach * Math.sin(corner * Math.PI / 20));
        }
        corners[40] = corners[0];
        return corners;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.3, 8, 900})
    void aPointIsInTheZonesThatHoldIt(double size) {
        SplittableRandom random = new SplittableRandom(1);
        List<Coordinate[]> stars = List.of(star(0, 0, size, random), star(size / 2, -size / 3, size, random));
        SpeedZoneGrid grid = new SpeedZoneGrid(stars.stream()
                .map(star -> {
                    Ring.Builder ring = Ring.newBuilder();
                    Stream.of(star)
                            .skip(1)
                            .forEach(corner -> ring.addXy(corner.x).addXy(corner.y));
                    return SpeedZone.newBuilder()
                            .setArea(AreaSpec.newBuilder().addRings(ring))
                            .build();
                })
                .toList());
        for (int trial = 0; trial < 20_000; trial++) {
            float x = (float) (size * random.nextDouble(-1.6, 1.6));
            float y = (float) (size * random.nextDouble(-1.6, 1.6));
            assertThat(Stream.iterate(grid.near(x, y), Objects::nonNull, SpeedZoneGrid.Cover::next)
                            .filter(cover -> cover.contains(x, y))
                            .count())
                    .isEqualTo(stars.stream()
                            .filter(star -> PointLocation.isInRing(new Coordinate(x, y), star))
                            .count());
        }
    }

    @Test
    void aLevelWithoutZonesHasNone() {
        assertThat(new SpeedZoneGrid(List.of()).near(0, 0)).isNull();
    }
}
