package org.throng.analysis.groups;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Consumer;
import org.throng.analysis.measures.FramePositions;

/** How closely groups and parties keep together, and in what shape, given the frames in order. */
public final class GroupSpread implements Consumer<FramePositionsWithGroups> {
    private final DoubleSummaryStatistics metres = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics lengths = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics widths = new DoubleSummaryStatistics();

    @Override
    public void accept(FramePositionsWithGroups people) {
        people.groups().values().forEach(members -> measure(people.positions(), members));
    }

    private void measure(FramePositions at, List<Integer> members) {
        double centreX = members.stream().mapToDouble(k -> at.x()[k]).sum() / members.size();
        double centreY = members.stream().mapToDouble(k -> at.y()[k]).sum() / members.size();
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int k : members) {
            double dx = at.x()[k] - centreX;
            double dy = at.y()[k] - centreY;
            metres.accept(Math.hypot(dx, dy));
            xx += dx * dx / members.size();
            xy += dx * dy / members.size();
            yy += dy * dy / members.size();
        }
        double unevenness = Math.hypot((xx - yy) / 2, xy);
        lengths.accept(Math.sqrt((xx + yy) / 2 + unevenness));
        widths.accept(Math.sqrt(Math.max(0, (xx + yy) / 2 - unevenness)));
    }

    /** Whether any frame had a group. */
    public boolean isMeasured() {
        return metres.getCount() > 0;
    }

    /** The mean distance of a member from the centre of its group. */
    public double meanMetres() {
        return metres.getAverage();
    }

    /** The mean standard deviation of a group's members along its longest axis. */
    public double lengthMetres() {
        return lengths.getAverage();
    }

    /** The same across that axis. */
    public double widthMetres() {
        return widths.getAverage();
    }
}
