package org.throng.viewer.playback;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.throng.proto.Activity;
import org.throng.proto.FrameColumn.Kind;
import org.throng.proto.RecordedValue;
import org.throng.proto.RegionBox;
import org.throng.proto.RegionLayout;
import org.throng.recording.frames.Frame;
import org.throng.viewer.looks.AppearanceFromId;
import org.throng.viewer.looks.ColourMode;
import org.throng.viewer.looks.PersonPalette;
import org.throng.viewer.plan.ViewedFlocks;
import org.throng.viewer.plan.ViewedWorld;

/** Chooses each person's paint. */
public final class PersonColouring {

    /** In the order of their category colours. */
    public static final List<Activity> ACTIVITIES = List.of(
            Activity.WALKING,
            Activity.QUEUING,
            Activity.USING,
            Activity.WAITING,
            Activity.RIDING,
            Activity.STUCK,
            Activity.SETTLED);

    private PersonColouring() {}

    static short[] paints(
            ColourMode mode, ViewedWorld plan, Frame frame, FrameInterpolation motion, List<float[]> density) {
        double topSpeed = plan.topSpeed();
        IntUnaryOperator paint = switch (mode.source()) {
            case LOOKS -> byLooks(plan, frame);
            case SPEED -> i -> PersonPalette.scale(motion.speed(i) / topSpeed);
            case POPULATION -> i -> PersonPalette.category(frame.population(i));
            case ACTIVITY -> i -> PersonPalette.category(ACTIVITIES.indexOf(frame.activity(i)));
            case GROUP -> byGroup(plan, frame);
            case RECORDED_VALUE -> byValue(plan.valueOf(mode), frame);
            case NODE -> byNode(frame);
            case DENSITY ->
                i -> {
                    int cell = plan.levels().get(frame.level(i)).grid().cellAt(frame.x(i), frame.y(i));
                    return PersonPalette.density(cell < 0 ? 0 : density.get(frame.level(i))[cell]);
                };
        };
        short[] paints = new short[frame.count()];
        for (int i = 0; i < paints.length; i++) {
            paints[i] = (short) paint.applyAsInt(i);
        }
        return paints;
    }

    /** The nodes' names, in the order of their category colours. */
    public static List<String> nodes(RegionLayout layout) {
        return layout.getRegionsList().stream()
                .map(RegionBox::getNode)
                .distinct()
                .sorted()
                .toList();
    }

    private static IntUnaryOperator byValue(RecordedValue value, Frame frame) {
        double storedTop = value.getScaleTop() * Math.pow(10, value.getDecimals());
        return value.getCategoriesCount() > 0
                ? i -> PersonPalette.category(frame.value(value, i))
                : i -> PersonPalette.scale(frame.value(value, i) / storedTop);
    }

    private static IntUnaryOperator byLooks(ViewedWorld plan, Frame frame) {
        ViewedFlocks flockLooks = plan.fauna();
        int[] paintOfFlock = plan.world().getPopulationsList().stream()
                .mapToInt(population -> flockLooks.paint(population.getSteered()))
                .toArray();
        return i -> flockLooks.isFlock(frame.population(i))
                ? paintOfFlock[frame.population(i)]
                : AppearanceFromId.outfit(frame.id(i), frame.personType(i));
    }

    /** Groups of one size have numbers that lie so far apart, and would otherwise share a few colours. */
    private static IntUnaryOperator byGroup(ViewedWorld plan, Frame frame) {
        int[] sizes = plan.world().getPopulationsList().stream()
                .mapToInt(population ->
                        Math.max(1, population.getCompany().getGroups().getSize()))
                .toArray();
        return i -> {
            int group = frame.value(Kind.GROUP, i);
            return group == 0
                    ? PersonPalette.NEUTRAL
                    : PersonPalette.category((group - 1) / sizes[frame.population(i)]);
        };
    }

    private static IntUnaryOperator byNode(Frame frame) {
        List<String> nodes = nodes(frame.layout());
        RegionBox[] regions = frame.layout().getRegionsList().toArray(RegionBox[]::new);
        return i -> {
            double x = frame.x(i);
            double y = frame.y(i);
            for (RegionBox region : regions) {
                if (x >= region.getX0() && x < region.getX1() && y >= region.getY0() && y < region.getY1()) {
                    return PersonPalette.category(nodes.indexOf(region.getNode()));
                }
            }
            return PersonPalette.category(0);
        };
    }
}
