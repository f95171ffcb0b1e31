package org.throng.engine.routing.queues;

import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.throng.engine.world.Bulletin;
import org.throng.engine.world.links.Mouth;
import org.throng.proto.RouteTraffic;
import org.throng.proto.StripUse;

/** Who is on each stair, ramp and escalator, as the board counts them: which way they go, and whether they can get off. */
public final class FlightTraffic {
    /** A stream that is this narrow is a single file. */
    private static final float FILE_METRES = 0.5f;

    private final Bulletin bulletin;
    private final SortedMap<Integer, StripUse> counted = new TreeMap<>();
    private final Set<Integer> blocked = new TreeSet<>();

    public FlightTraffic(Bulletin bulletin) {
        this.bulletin = bulletin;
    }

    /** Counts somebody who is on a stair or a ramp, or about to be, and will leave it by the mouth. */
    public void count(Mouth exit) {
        counted.merge(
                exit.link(),
                StripTraffic.blank(exit.link()).setInside(exit.stop(), 1).build(),
                StripTraffic::join);
    }

    /** Notes that somebody cannot get off an escalator by the mouth. */
    public void countBlocked(Mouth exit) {
        blocked.add(exit.link());
    }

    public void drainTo(RouteTraffic.Builder traffic) {
        traffic.addAllFlights(counted.values()).addAllBlockedEscalators(blocked);
        counted.clear();
        blocked.clear();
    }

    public boolean isBlocked(Mouth mouth) {
        return bulletin.board().getRoutes().getBlockedEscalatorsList().contains(mouth.link());
    }

    /** The width that those who leave by the mouth have, by their share of all on the link; 0 if nobody opposes them. */
    public float widthTowards(Mouth exit) {
        RouteTraffic traffic = bulletin.board().getRoutes();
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
