package org.throng.analysis.study;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Activity;
import org.throng.proto.Event;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.WorldSpec;

/**
 * Follows each person from when they are first held up until they walk freely again. The whole of that is charged to
 * what they get through last, just before they do; of several things there, to the one that carries fewest.
 */
final class QueueDelayMeasurement {
    private static final double FREE_AFTER_SECONDS = 3;
    private static final double FREE_SPEED = 0.8;
    private static final double FREE_STAIR_SPEED = 0.45;

    /** What somebody passes further than this from where they were last held up did not hold them up. */
    private static final double REACH_METRES = 20;

    /** Things so near to each other, as a door at the head of a stair, are one bottleneck. */
    private static final double TOGETHER_METRES = 3;

    /** Nobody is free in a crowd of so many a square metre, though it may move quickly towards a wide door. */
    private static final double QUEUE_DENSITY = 2;

    private static final class Open {
        final PlaceAndTime start;
        PlaceAndTime head;
        PlaceAndTime last;
        double seconds;
        double freeSeconds;
        double peakDensity;
        PlaceAndTime passedAt;

        @Nullable
        FlowLimitingFacility passed;

        Open(PlaceAndTime start) {
            this.start = start;
            head = start;
            last = start;
            passedAt = start;
        }
    }

    private final WorldSpec world;
    private final FlowLimitingFacilities facilities;
    private final double sampleSeconds;
    private final Map<Integer, List<Integer>> doorsByLevel;
    private final SortedMap<Integer, Open> open = new TreeMap<>();
    private final List<PersonQueueWait> ended = new ArrayList<>();

    QueueDelayMeasurement(WorldSpec world, FlowLimitingFacilities facilities, double sampleSeconds) {
        this.world = world;
        this.facilities = facilities;
        this.sampleSeconds = sampleSeconds;
        doorsByLevel = IntStream.range(0, world.getDoorsCount())
                .boxed()
                .collect(Collectors.groupingBy(
                        door -> world.getDoors(door).getLine().getLevel()));
    }

    /** Once its densities are known. */
    void sample(FrameWithSpeeds sample) {
        sample.events.forEach(this::accept);
        for (int person = 0; person < sample.frame.count(); person++) {
            int id = sample.frame.id(person);
            Open own = open.get(id);
            if (own == null && sample.isHeldUp(person)) {
                own = new Open(PlaceAndTime.of(sample, person));
                open.put(id, own);
            }
            if (own != null && !goesOn(own, sample, person)) {
                end(id, true);
            }
        }
    }

    private void accept(Event event) {
        Open own = open.get(event.getAgent());
        boolean joins = event.getKind() == Event.Kind.JOINED;
        if (own == null || (!joins && event.getKind() != Event.Kind.ARRIVED)) {
            return;
        }
        PlaceAndTime there = new PlaceAndTime(
                event.getLevel(), event.getX(), event.getY(), event.getTick() * world.getTickSeconds());
        if (joins || event.getArea() >= 0) {
            passDoors(own, there);
            if (own.passed == null) {
                pass(own, joins ? facilities.ofObject(event.getOther()) : facilities.ofExit(event.getArea()), there);
            }
        }
        end(event.getAgent(), true);
    }

    private boolean goesOn(Open own, FrameWithSpeeds sample, int person) {
        PlaceAndTime now = PlaceAndTime.of(sample, person);
        Activity activity = sample.frame.activity(person);
        if (sample.isHeldUp(person)) {
            own.head = now;
            own.seconds += sampleSeconds;
            own.peakDensity = Math.max(own.peakDensity, sample.density[person]);
            own.passed = activity == Activity.QUEUING
                    ? facilities.ofArea(sample.frame.goal(person))
                    : facilities.ofTrainDoors(sample.frame.goal(person));
            own.passedAt = now;
        }
        passDoors(own, now);
        pass(own, facilities.ofLevel(now.level()), now);
        own.last = now;
        LevelSpec.Kind ground = world.getLevels(now.level()).getKind();
        boolean isFree = !sample.isHeldUp(person)
                && (!sample.isCrowded[person]
                        || (sample.density[person] < QUEUE_DENSITY
                                && sample.speed[person]
                                        >= (ground == LevelSpec.Kind.STAIR ? FREE_STAIR_SPEED : FREE_SPEED)));
        own.freeSeconds = isFree ? own.freeSeconds + sampleSeconds : 0;
        boolean isCarried =
                !sample.isHeldUp(person) && (ground == LevelSpec.Kind.LIFT || ground == LevelSpec.Kind.ESCALATOR);
        return own.freeSeconds < FREE_AFTER_SECONDS
                && !isCarried
                && activity != Activity.WAITING
                && activity != Activity.SETTLED;
    }

    private void passDoors(Open own, PlaceAndTime now) {
        for (int door : doorsByLevel.getOrDefault(own.last.level(), List.of())) {
            LineSpec line = world.getDoors(door).getLine();
            if (own.last.metresTo(now.x(), now.y()) > 0
                    && Line2D.linesIntersect(
                            line.getX0(),
                            line.getY0(),
                            line.getX1(),
                            line.getY1(),
                            own.last.x(),
                            own.last.y(),
                            now.x(),
                            now.y())) {
                pass(own, facilities.ofDoor(door), now);
            }
        }
    }

    private static void pass(Open own, @Nullable FlowLimitingFacility facility, PlaceAndTime now) {
        if (facility == null) {
            return;
        }
        FlowLimitingFacility before = own.passed;
        boolean isCause = before == null
                ? own.head.metresTo(now.x(), now.y()) < REACH_METRES
                : facility.capacity.flow() < before.capacity.flow()
                        && own.passedAt.metresTo(now.x(), now.y()) < TOGETHER_METRES;
        if (isCause) {
            own.passed = facility;
            own.passedAt = now;
        }
    }

    private void end(int id, boolean isOver) {
        Open own = Objects.requireNonNull(open.remove(id));
        double until = Math.max(own.passedAt.seconds(), isOver ? own.head.seconds() + sampleSeconds : 0);
        ended.add(
                new PersonQueueWait(id, own.start, own.head, until, own.seconds, own.peakDensity, own.passed, isOver));
    }

    /** At the end, with those that still go on. */
    List<PersonQueueWait> close() {
        List.copyOf(open.keySet()).forEach(id -> end(id, false));
        return ended;
    }
}
