package org.throng.analysis.study;

import java.util.List;
import java.util.Locale;
import org.throng.proto.DistributionStatistics;
import org.throng.proto.DoorChange;
import org.throng.proto.DoorSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.WorldSpec;

/**
 * What a passage carries by the figures that hand calculations use.
 *
 * @param flow people a second; NaN where there is no such figure
 * @param working how it comes about, in a few words
 */
public record DesignCapacity(double flow, double widthMetres, String working) {
    static final DesignCapacity UNKNOWN = new DesignCapacity(Double.NaN, Double.NaN, "");

    /** The SFPE Handbook's: people a second and metre of the width that is left beside a boundary layer on each side. */
    private static final double LEVEL_FLOW = 1.3;

    private static final double STAIR_FLOW = 1.0;
    private static final double BOUNDARY_METRES = 0.3;

    /** EN 115's for steps a metre wide: 6,000 people an hour at 0.5 m/s, and 8,200 at 0.75. */
    private static final double ESCALATOR_FLOW = 6000 / 3600.0;

    private static final double ESCALATOR_GAIN = (8200 - 6000) / 3600.0 / 0.25;

    /** NFPA 130's 50 people a minute. */
    private static final double OPEN_GATE_FLOW = 50 / 60.0;

    private static final double SECONDS_IN_AND_OUT_OF_LIFT = 2;

    static double widthOf(LineSpec line) {
        return Math.hypot(line.getX1() - line.getX0(), line.getY1() - line.getY0());
    }

    private static DesignCapacity of(double flow, double width, String working, Object... values) {
        return new DesignCapacity(flow, width, String.format(Locale.ROOT, working, values));
    }

    private static DesignCapacity byWidth(double width, double specificFlow) {
        return of(
                Math.max(BOUNDARY_METRES, width - BOUNDARY_METRES) * specificFlow,
                width,
                "%.2f m × %.1f",
                Math.max(BOUNDARY_METRES, width - BOUNDARY_METRES),
                specificFlow);
    }

    static DesignCapacity of(DoorSpec door) {
        DesignCapacity open = byWidth(widthOf(door.getLine()), LEVEL_FLOW);
        double metered = door.getChangesList().stream()
                .mapToDouble(DoorChange::getFlow)
                .filter(flow -> flow > 0)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        return Double.isFinite(metered) && metered < open.flow ? of(metered, open.widthMetres, "as metered") : open;
    }

    static DesignCapacity of(LinkSpec link, WorldSpec world) {
        LevelSpec level = world.getLevels(link.getLevel());
        double width = link.getMouthsList().stream()
                .mapToDouble(DesignCapacity::widthOf)
                .min()
                .orElseThrow();
        return switch (level.getKind()) {
            case LIFT -> ofLift(link, world, width);
            case ESCALATOR -> ofEscalator(link, level, width);
            default -> byWidth(width, level.getKind() == LevelSpec.Kind.STAIR ? STAIR_FLOW : LEVEL_FLOW);
        };
    }

    private static DesignCapacity ofEscalator(LinkSpec link, LevelSpec level, double width) {
        double speed = link.getForwardSpeed() * Math.hypot(1, Math.hypot(level.getSlopeX(), level.getSlopeY()));
        double flow = ESCALATOR_FLOW + ESCALATOR_GAIN * (speed - 0.5);
        return of(width * flow, width, "%.2f m × %.2f at %.2f m/s", width, flow, speed);
    }

    private static DesignCapacity ofLift(LinkSpec link, WorldSpec world, double width) {
        double rise = world.getLevels(link.getMouths(link.getMouthsCount() - 1).getLevel())
                        .getElevation()
                - world.getLevels(link.getMouths(0).getLevel()).getElevation();
        double seconds = 2 * rise / link.getForwardSpeed()
                + 4 * link.getDoorSeconds()
                + SECONDS_IN_AND_OUT_OF_LIFT * link.getCapacity();
        return of(link.getCapacity() / seconds, width, "%d in a round trip of %.0f s", link.getCapacity(), seconds);
    }

    static DesignCapacity of(List<ObjectSpec> row, boolean isThrownOpen) {
        double width = row.get(0).hasTraversable() ? row.size() * row.get(0).getWidth() : Double.NaN;
        double seconds = DistributionStatistics.mean(row.get(0).getUsable().getSeconds());
        if (isThrownOpen) {
            return of(row.size() * OPEN_GATE_FLOW, width, "%d open gates × %.2f", row.size(), OPEN_GATE_FLOW);
        }
        return seconds > 0 ? of(row.size() / seconds, width, "%d ÷ %.1f s", row.size(), seconds) : UNKNOWN;
    }
}
