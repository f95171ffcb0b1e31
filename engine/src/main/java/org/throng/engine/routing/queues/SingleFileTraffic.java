package org.throng.engine.routing.queues;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.TickClock;
import org.throng.proto.RouteTraffic;
import org.throng.proto.StripUse;

/** Who is in each strip and who is about to enter, as the board counts them, and who must therefore give way. */
public final class SingleFileTraffic {
    /** While people wait at both ends, the right to enter changes ends after so long. */
    private static final double TURN_SECONDS = 20;

    /** Whoever is nearer than this is the asker, as counted before turning round. */
    private static final int AHEAD_CENTIMETRES = 20;

    private final BoardAccess boardAccess;
    private final TickClock clock;
    private final SortedMap<Integer, StripUse> counted = new TreeMap<>();

    public SingleFileTraffic(BoardAccess boardAccess, TickClock clock) {
        this.boardAccess = boardAccess;
        this.clock = clock;
    }

    /** Counts somebody inside who heads for the end, and is so far towards it. */
    public void countInside(int strip, int end, float metres) {
        counted.merge(
                strip,
                blank(strip)
                        .setInside(end, 1)
                        .setLast(end, (int) (100 * metres))
                        .build(),
                SingleFileTraffic::join);
    }

    /** Counts somebody who is about to enter and head for the end. */
    public void countComing(int strip, int end) {
        counted.merge(strip, blank(strip).setComing(end, 1).build(), SingleFileTraffic::join);
    }

    public void drainTo(RouteTraffic.Builder traffic) {
        traffic.addAllStrips(counted.values());
        counted.clear();
    }

    static StripUse.Builder blank(int strip) {
        return StripUse.newBuilder()
                .setStrip(strip)
                .addAllInside(List.of(0, 0))
                .addAllComing(List.of(0, 0))
                .addAllLast(List.of(Integer.MAX_VALUE, Integer.MAX_VALUE));
    }

    static StripUse join(StripUse one, StripUse other) {
        StripUse.Builder both = one.toBuilder();
        for (int end = 0; end < 2; end++) {
            both.setInside(end, one.getInside(end) + other.getInside(end))
                    .setComing(end, one.getComing(end) + other.getComing(end))
                    .setLast(end, Math.min(one.getLast(end), other.getLast(end)));
        }
        return both.build();
    }

    private @Nullable StripUse useOf(int strip) {
        RouteTraffic traffic = boardAccess.board().getRoutes();
        int low = 0;
        for (int high = traffic.getStripsCount(); low < high; ) {
            int middle = (low + high) >>> 1;
            StripUse use = traffic.getStrips(middle);
            if (use.getStrip() == strip) {
                return use;
            } else if (use.getStrip() < strip) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return null;
    }

    /** Whether somebody who is so far towards the end would meet another on the way there. */
    public boolean isOpposed(int strip, int end, float metres) {
        StripUse use = useOf(strip);
        return use != null && use.getInside(1 - end) > 0 && -use.getLast(1 - end) > 100 * metres + AHEAD_CENTIMETRES;
    }

    /** Whether such a person must turn back: the fewer do, and of as many those who head for the second end. */
    public boolean mustTurnBack(int strip, int end, float metres) {
        StripUse use = useOf(strip);
        return use != null && isOpposed(strip, end, metres) && use.getInside(end) < use.getInside(1 - end) + end;
    }

    /** Whether somebody outside may enter and head for the end. */
    public boolean mayEnter(int strip, int end) {
        StripUse use = useOf(strip);
        boolean hasTurn = boardAccess.tick() / clock.tickAt(TURN_SECONDS) % 2 == end;
        return use == null || (use.getInside(1 - end) == 0 && (hasTurn || use.getComing(1 - end) == 0));
    }
}
