package org.throng.engine.routing.queues;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.throng.engine.world.BoardAccess;
import org.throng.engine.world.links.LinkMouth;
import org.throng.proto.RouteTraffic;
import org.throng.proto.StripUse;

/** Who is on each stair, ramp and escalator, as the board counts them: which way they go, and whether they can get off. */
public final class StairTraffic {
    /** A stream that is this narrow is a single file. */
    private static final float FILE_METRES = 0.5f;

    private final BoardAccess boardAccess;
    private final SortedMap<Integer, StripUse> counted = new TreeMap<>();
    private final Set<Integer> blocked = new TreeSet<>();

    public StairTraffic(BoardAccess boardAccess) {
        this.boardAccess = boardAccess;
    }

    /** Counts somebody who is on a stair or a ramp, or about to be, and will leave it by the mouth. */
    public void count(LinkMouth exit) {
        counted.merge(
                exit.link(),
                SingleFileTraffic.blank(exit.link()).setInside(exit.stop(), 1).build(),
                SingleFileTraffic::join);
    }

    /** Notes that somebody cannot get off an escalator by the mouth. */
    public void countBlocked(LinkMouth exit) {
        blocked.add(exit.link());
    }

    public void drainTo(RouteTraffic.Builder traffic) {
        traffic.addAllFlights(counted.values()).addAllBlockedEscalators(blocked);
        counted.clear();
        blocked.clear();
    }

    public boolean isBlocked(LinkMouth mouth) {
        return boardAccess.board().getRoutes().getBlockedEscalatorsList().contains(mouth.link());
    }

    /** The width that those who leave by the mouth have, by their share of all on the link; 0 if nobody opposes them. */
    public float widthTowards(LinkMouth exit) {
        RouteTraffic traffic = boardAccess.board().getRoutes();
        for (int k = 0; k < traffic.getFlightsCount(); k++) {
            StripUse use = traffic.getFlights(k);
            if (use.getStrip() == exit.link() && use.getInside(1 - exit.stop()) > 0) {
                float share = (float) use.getInside(exit.stop()) / (use.getInside(0) + use.getInside(1));
                float file = Math.min(FILE_METRES, exit.width() / 2);
                return Math.max(file, Math.min(exit.width() - file, share * exit.width()));
            }
        }
        return 0;
    }
}
