package org.throng.viewer.scenery;

import java.util.List;
import org.throng.proto.Seat;
import org.throng.proto.WorldSpec;

/** The looks of seats, each a pan and a back on its row's bench. */
final class SeatScenery {
    /** More would cost more triangles than the people do, and stay benches. */
    private static final int MOST_ON_A_LEVEL = 12_000;

    private static final double WIDTH_METRES = 0.4;
    private static final int PAN = 0x3C78B4;
    private static final int BACK = 0x2B5C8F;

    private SeatScenery() {}

    static void build(Scenery scenery, WorldSpec world, int level) {
        List<Seat> seats = world.getAreasList().stream()
                .filter(area -> area.getLevel() == level)
                .flatMap(area -> area.getSeatsList().stream())
                .filter(seat -> seat.getBackX() != 0 || seat.getBackY() != 0)
                .toList();
        for (Seat seat : seats.size() > MOST_ON_A_LEVEL ? List.<Seat>of() : seats) {
            double depth = Math.hypot(seat.getBackX(), seat.getBackY());
            LocalFrame middle = new LocalFrame(
                    seat.getX() + seat.getBackX(),
                    seat.getY() + seat.getBackY(),
                    -seat.getBackX() / depth,
                    -seat.getBackY() / depth);
            scenery.fixed
                    .block(middle.box(0.9 * depth, WIDTH_METRES), 0.3, 0.45, PAN)
                    .block(middle.moved(-0.38 * depth, 0).box(0.06, WIDTH_METRES), 0.45, 0.85, BACK);
        }
    }
}
