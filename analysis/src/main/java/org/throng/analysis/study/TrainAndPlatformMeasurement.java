package org.throng.analysis.study;

import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.throng.proto.Activity;
import org.throng.proto.AreaSpec;
import org.throng.proto.Event;
import org.throng.proto.PlatformSpec;
import org.throng.proto.PlatformState;
import org.throng.proto.Ring;
import org.throng.proto.StepSpec;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;

/** What happens at each train, and how soon its platform is clear of those who got off. */
public final class TrainAndPlatformMeasurement {
    /** On a level that people can also leave by an exit, a platform reaches so far beyond its areas. */
    private static final double MARGIN_METRES = 3;

    /** One train. A time that has not come, or that the log does not hold, is NaN. */
    public static final class Call {
        public double arrivedSeconds = Double.NaN;
        public double departedSeconds = Double.NaN;
        public int gotOff;
        public int gotOn;
        public int leftBehind;
        public int missedBy;
        private int onPlatform;
        private double lastOffSeconds = Double.NaN;

        /** From its arrival until the last who got off has left the platform, or waits there for another train. */
        public double clearanceSeconds() {
            return onPlatform > 0 ? Double.NaN : lastOffSeconds - arrivedSeconds;
        }
    }

    /** By train. */
    public final List<Call> calls;

    private final WorldSpec world;
    private final List<HeadCountZone> platforms;
    private final double[] peakDensities;
    private final Map<Integer, Integer> trainById = new HashMap<>();

    TrainAndPlatformMeasurement(WorldSpec world) {
        this.world = world;
        calls = Stream.generate(Call::new)
                .limit(world.getFacilities().getTrainsCount())
                .toList();
        platforms = world.getFacilities().getPlatformsList().stream()
                .map(this::extentOf)
                .toList();
        peakDensities = new double[platforms.size()];
    }

    /** Its whole level, with the queues for the stairs, if it has that to itself and other platforms. */
    private HeadCountZone extentOf(PlatformSpec platform) {
        int level = world.getAreas(platform.getDoorsArea()).getLevel();
        boolean isShared = world.getLinksCount() == 0
                || world.getPopulationsList().stream()
                        .flatMap(population -> population.getJourneyList().stream())
                        .filter(step -> step.getKind() == StepSpec.Kind.EXIT && !step.hasBoarding())
                        .flatMap(step -> step.getAreasList().stream())
                        .anyMatch(area -> world.getAreas(area).getLevel() == level);
        Rectangle2D box = CellGrid.boundsOf(
                isShared
                        ? Stream.of(platform.getDoorsArea(), platform.getWaitingArea())
                                .flatMap(area -> world.getAreas(area).getRingsList().stream())
                                .toList()
                        : world.getLevels(level).getRingsList());
        double west = box.getMinX() - MARGIN_METRES;
        double east = box.getMaxX() + MARGIN_METRES;
        double south = box.getMinY() - MARGIN_METRES;
        double north = box.getMaxY() + MARGIN_METRES;
        Ring ring = Ring.newBuilder()
                .addAllXy(List.of(west, south, east, south, east, north, west, north))
                .build();
        return HeadCountZone.of(
                platform.getName(),
                "platform",
                List.of(AreaSpec.newBuilder().setLevel(level).addRings(ring).build()));
    }

    void sample(FrameWithSpeeds sample) {
        sample.events.forEach(this::accept);
        Frame frame = sample.frame;
        for (PlatformState state : frame.board().getFacilities().getPlatformsList()) {
            if (state.hasPresent()) {
                calls.get(state.getPresent().getTrain()).arrivedSeconds =
                        state.getPresent().getArrivedTick() * world.getTickSeconds();
            }
            if (state.hasLast()) {
                calls.get(state.getLast().getTrain()).arrivedSeconds =
                        state.getLast().getArrivedTick() * world.getTickSeconds();
                calls.get(state.getLast().getTrain()).departedSeconds =
                        state.getLast().getDepartedTick() * world.getTickSeconds();
            }
        }
        for (int person = 0; person < frame.count() && !platforms.isEmpty(); person++) {
            Integer train = trainById.get(frame.id(person));
            if (train != null
                    && (frame.activity(person) == Activity.WAITING
                            || !platforms
                                    .get(world.getFacilities().getTrains(train).getPlatform())
                                    .holds(sample, person))) {
                leavePlatform(frame.id(person), frame.seconds());
            }
            for (int platform = 0; platform < peakDensities.length; platform++) {
                if (sample.density[person] > peakDensities[platform]
                        && platforms.get(platform).holds(sample, person)) {
                    peakDensities[platform] = sample.density[person];
                }
            }
        }
    }

    private void accept(Event event) {
        int train = event.getOther() - 1;
        switch (event.getKind()) {
            case MISSED -> calls.get(event.getOther()).missedBy++;
            case LEFT_BEHIND -> calls.get(event.getOther()).leftBehind++;
            case RELEASED -> {
                if (train >= 0) {
                    calls.get(train).gotOff++;
                    calls.get(train).onPlatform++;
                    trainById.put(event.getAgent(), train);
                }
            }
            case ARRIVED -> {
                leavePlatform(event.getAgent(), event.getTick() * world.getTickSeconds());
                if (train >= 0) {
                    calls.get(train).gotOn++;
                }
            }
            default -> {}
        }
    }

    private void leavePlatform(int id, double seconds) {
        Integer train = trainById.remove(id);
        if (train != null) {
            calls.get(train).onPlatform--;
            calls.get(train).lastOffSeconds = seconds;
        }
    }

    public double peakDensity(int platform) {
        return peakDensities[platform];
    }

    /** In seconds, of the platform's trains from which people got off and cleared it. */
    public DescriptiveStatistics clearances(int platform) {
        return new DescriptiveStatistics(IntStream.range(0, calls.size())
                .filter(train -> world.getFacilities().getTrains(train).getPlatform() == platform)
                .mapToDouble(train -> calls.get(train).clearanceSeconds())
                .filter(Double::isFinite)
                .toArray());
    }
}
