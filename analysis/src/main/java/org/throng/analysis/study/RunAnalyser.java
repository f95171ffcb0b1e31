package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.flocks.FlockMeasurement;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.analysis.measures.FramePositions;
import org.throng.analysis.measures.LineMeasurement;
import org.throng.analysis.measures.TimePeriod;
import org.throng.analysis.objects.ObjectUseMeasurement;
import org.throng.analysis.objects.ObjectVisit;
import org.throng.proto.Activity;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.proto.ObjectSpec;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RunEnd;
import org.throng.proto.Seat;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Frame;

/**
 * The pass over a log that makes a {@link RunAnalysis}. Events, lines, areas and facilities see every frame. The rest sees a
 * sample each second, and frames that nothing needs are not read.
 */
final class RunAnalyser {
    private static final int SAMPLES_A_BLOCK = 5;
    private static final List<String> ORDERS =
            List.of("set", "send", "motivate", "evacuate", "open", "close", "stop", "release");

    private final RunReader run;
    private final WorldSpec world;
    private final int first;
    private final int last;
    private final int framesASample;
    private final double sampleSeconds;

    private final ServiceLevelTotals service = new ServiceLevelTotals();
    private final List<RunAnalysis.Count> counts = new ArrayList<>();
    private final List<List<RunAnalysis.Reading>> readings = new ArrayList<>();
    private final JourneyTimes journeys;
    private final SampledTracks routes;
    private final FlowLimitingFacilities facilities;
    private final FacilityMeasurement uses;
    private final QueueDelayMeasurement queueDelays;
    private final DensityAndPressureMeasurement crowding;
    private final TrainAndPlatformMeasurement trains;
    private final OriginDestinationTrips demand;
    private final CriteriaEvaluation criteria;
    private final ObjectUseMeasurement objects;
    private final GroupMeasurement groupMeasurement;
    private final List<LevelHeatMapBuilder> levels;
    private final List<LineMeasurement> lines;
    private final List<AreaMeasurement> areas;
    private final List<VoronoiMeasurement> cells;
    private final List<FlockMeasurement> flocks;
    private final ClearanceAndTenabilityTimes clearances;
    private final double seatMetres;
    private final List<FrameWithSpeeds> block = new ArrayList<>();
    private List<Event> sinceSample = new ArrayList<>();
    private final int people;
    private @Nullable Frame sampled;

    private int blocks;

    RunAnalyser(RunReader run, TimePeriod period) {
        this.run = run;
        world = run.world();
        // A time such as 0.3 s is not a whole number of ticks in binary.
        TimePeriod generous = new TimePeriod(period.fromSeconds() - 1e-6, period.toSeconds() + 1e-6);
        int[] frames = IntStream.range(0, run.frameCount())
                .filter(index -> generous.contains(secondsOf(index)))
                .toArray();
        if (frames.length == 0) {
            throw new BadInputException(run.address()
                    + (run.frameCount() == 0
                            ? " has no frames yet"
                            : String.format(
                                    Locale.ROOT,
                                    " has no frames in that time. It goes from %.1f to %.1f s.",
                                    secondsOf(0),
                                    secondsOf(run.frameCount() - 1))));
        }
        first = frames[0];
        last = frames[frames.length - 1];
        double frameSeconds = world.getTickSeconds() * world.getTicksPerFrame();
        framesASample = (int) Math.max(1, Math.round(1 / frameSeconds));
        sampleSeconds = framesASample * frameSeconds;
        journeys = new JourneyTimes(world);
        flocks = FlockMeasurement.of(world);
        people = JourneyTimes.headCount(world);
        routes = people > 0 ? SampledTracks.ofPeople(people) : SampledTracks.ofFlocks(world);
        facilities = new FlowLimitingFacilities(world, run.frame(last).board());
        uses = new FacilityMeasurement(world, facilities);
        queueDelays = new QueueDelayMeasurement(world, facilities, sampleSeconds);
        crowding = new DensityAndPressureMeasurement(world);
        trains = new TrainAndPlatformMeasurement(world);
        demand = new OriginDestinationTrips(world);
        criteria = new CriteriaEvaluation(world);
        seatMetres = world.getAreasList().stream()
                .flatMap(area -> area.getSeatsList().stream())
                .mapToDouble(seat -> Math.hypot(seat.getBackX(), seat.getBackY()))
                .max()
                .orElse(0);
        objects = new ObjectUseMeasurement(world, new TimePeriod(secondsOf(first), secondsOf(last)));
        groupMeasurement = new GroupMeasurement(world);
        levels = IntStream.range(0, world.getLevelsCount())
                .mapToObj(level -> new LevelHeatMapBuilder(world.getLevels(level), seatsOn(level), service))
                .toList();
        clearances = new ClearanceAndTenabilityTimes(
                world, levels.stream().map(LevelHeatMapBuilder::grid).toList());
        lines = world.getMeasureLinesList().stream().map(LineMeasurement::new).toList();
        areas = world.getMeasureAreasList().stream()
                .map(area -> new AreaMeasurement(area, frameSeconds))
                .toList();
        cells = world.getMeasureAreasList().stream()
                .map(area -> new VoronoiMeasurement(world, area))
                .toList();
        areas.forEach(area -> readings.add(new ArrayList<>()));
    }

    private List<Seat> seatsOn(int level) {
        return world.getAreasList().stream()
                .filter(area -> area.getLevel() == level)
                .flatMap(area -> area.getSeatsList().stream())
                .toList();
    }

    private double secondsOf(int frameIndex) {
        return run.tickOf(frameIndex) * world.getTickSeconds();
    }

    RunAnalysis complete() {
        boolean needsAllFrames = !lines.isEmpty() || !areas.isEmpty() || !uses.isIdle();
        for (int index = 0; index <= last; index++) {
            for (Event event : run.eventsAt(index)) {
                accept(event, index >= first);
            }
            boolean isOnTime = index >= first && (index - first) % framesASample == 0;
            if (isOnTime || index == last || (index >= first && needsAllFrames)) {
                watch(run.frame(index), isOnTime, index == last);
            }
        }
        flocks.forEach(FlockMeasurement::close);
        journeys.close(run.frame(last).below(people + 1));
        return study();
    }

    private void accept(Event event, boolean isOfThePeriod) {
        journeys.accept(event);
        objects.accept(event);
        demand.accept(event);
        flocks.forEach(flock -> flock.accept(event));
        if (isOfThePeriod && event.getAgent() <= people) {
            uses.accept(event);
            sinceSample.add(event);
        }
    }

    private RunAnalysis study() {
        List<LevelHeatMaps> maps =
                levels.stream().map(level -> level.maps(blocks)).toList();
        TimePeriod period = new TimePeriod(secondsOf(first), secondsOf(last));
        RankedJamsAndDelays delays = new RankedJamsAndDelays(
                world,
                queueDelays.close(),
                waitsInLines(period, maps),
                levels.stream().map(level -> level.floor).toList(),
                journeys.last());
        return new RunAnalysis(
                run.header(),
                period,
                first == 0 && last == run.frameCount() - 1,
                run.end().map(RunEnd::getStatus).orElse(""),
                run.frame(run.frameCount() - 1).board().getStateHash(),
                orders(),
                counts,
                journeys,
                maps,
                service,
                delays,
                crowding,
                IntStream.range(0, lines.size())
                        .mapToObj(line -> new RunAnalysis.Line(
                                world.getMeasureLines(line).getName(),
                                DesignCapacity.widthOf(world.getMeasureLines(line)),
                                lines.get(line)))
                        .toList(),
                IntStream.range(0, areas.size()).mapToObj(this::area).toList(),
                facilities.all(),
                objects.rows(),
                trains,
                demand.trips(delays),
                groupMeasurement,
                routes,
                stuckIn(run.frame(last)),
                flocks,
                run.frame(last).board(),
                clearances,
                criteria.checks(journeys, clearances, delays, facilities.all()));
    }

    private List<PersonQueueWait> waitsInLines(TimePeriod period, List<LevelHeatMaps> maps) {
        List<PersonQueueWait> waits = new ArrayList<>();
        for (ObjectVisit visit : objects.visits().stream().flatMap(List::stream).toList()) {
            ObjectSpec object = world.getFacilities().getObjects(visit.object());
            PlaceAndTime spot = new PlaceAndTime(
                    object.getLevel(),
                    object.getSpotX(),
                    object.getSpotY(),
                    Math.max(visit.joinedSeconds(), period.fromSeconds()));
            double until = Math.min(visit.leftLineSeconds(), period.toSeconds());
            LevelHeatMaps level = maps.get(spot.level());
            if (until > spot.seconds()) {
                waits.add(new PersonQueueWait(
                        visit.id(),
                        spot,
                        spot,
                        until,
                        until - spot.seconds(),
                        Math.min(crowding.peakDensity(), level.grid().valueAt(level.peak(), spot.x(), spot.y())),
                        facilities.ofObject(visit.object()),
                        true));
            }
        }
        return waits;
    }

    private List<OperatorCommand> orders() {
        int endTick = run.tickOf(run.frameCount() - 1);
        return run.commands().stream()
                .filter(command -> ORDERS.contains(command.getKind()) && command.getTick() < endTick)
                .toList();
    }

    /** The last frame is a sample too, but adds no time. */
    private void watch(Frame whole, boolean isOnTime, boolean isLast) {
        Frame frame = flocks.isEmpty() ? whole : whole.below(people + 1);
        FramePositions positions = FramePositions.of(frame);
        lines.forEach(line -> line.accept(positions));
        areas.forEach(area -> area.accept(positions));
        if (!uses.isIdle()) {
            uses.follow(frame, positions);
        }
        if (!isOnTime && !isLast) {
            return;
        }
        FrameWithSpeeds sample = new FrameWithSpeeds(world, sampled, frame, objects, sinceSample);
        sinceSample = new ArrayList<>();
        sampled = frame;
        IntStream.range(0, frame.count())
                .forEach(person -> sample.locate(person, levels.get(frame.level(person)).floor, seatMetres));
        counts.add(new RunAnalysis.Count(frame.seconds(), frame.count(), journeys.left()));
        clearances.sample(sample);
        if (isOnTime) {
            flocks.forEach(flock -> flock.sample(whole));
            routes.accept(people == 0 ? whole : frame);
            sample(sample, positions);
        }
        if (block.size() == SAMPLES_A_BLOCK || (isLast && !block.isEmpty())) {
            closeBlock();
        }
        if (!isOnTime) {
            judge(sample, 0);
        }
    }

    private void sample(FrameWithSpeeds sample, FramePositions positions) {
        Frame frame = sample.frame;
        for (int person = 0; person < frame.count(); person++) {
            levels.get(frame.level(person)).count(sample, person);
        }
        block.add(sample);
        groupMeasurement.sample(frame);
        uses.sample(frame, positions);
        for (int area = 0; area < areas.size(); area++) {
            VoronoiMeasurement.Reading byCells = cells.get(area).read(sample);
            readings.get(area).add(new RunAnalysis.Reading(frame.seconds(), 0, 0, byCells.density(), byCells.speed()));
        }
    }

    private void closeBlock() {
        boolean whole = block.size() == SAMPLES_A_BLOCK || blocks == 0;
        levels.forEach(level -> level.closeBlock(block.size(), sampleSeconds, whole));
        block.forEach(sample -> judge(sample, sampleSeconds));
        block.clear();
        blocks++;
    }

    /** What needs people's densities waits for their block to close. */
    private void judge(FrameWithSpeeds sample, double seconds) {
        IntStream.range(0, sample.frame.count())
                .forEach(person -> levels.get(sample.frame.level(person)).judge(sample, person));
        queueDelays.sample(sample);
        crowding.sample(sample, seconds);
        trains.sample(sample);
        criteria.sample(sample, seconds);
    }

    /** A frame's speed by count is known only some frames later, so it joins the readings here. */
    private RunAnalysis.Area area(int index) {
        AreaMeasurement watch = areas.get(index);
        List<RunAnalysis.Reading> both = new ArrayList<>();
        for (RunAnalysis.Reading byCells : readings.get(index)) {
            AreaMeasurement.Sample byCount = watch.samples().get(both.size() * framesASample);
            both.add(new RunAnalysis.Reading(
                    byCells.seconds(),
                    byCount.count() / watch.squareMetres(),
                    byCount.speedSum() / byCount.timed(),
                    byCells.voronoiDensity(),
                    byCells.voronoiSpeed()));
        }
        return new RunAnalysis.Area(
                world.getMeasureAreas(index).getName(),
                watch.squareMetres(),
                watch.density(TimePeriod.ALWAYS),
                watch.speed(TimePeriod.ALWAYS),
                both);
    }

    private static List<RunAnalysis.Stuck> stuckIn(Frame frame) {
        return IntStream.range(0, frame.count())
                .filter(person -> frame.activity(person) == Activity.STUCK)
                .mapToObj(person -> new RunAnalysis.Stuck(
                        frame.id(person),
                        frame.population(person),
                        frame.level(person),
                        frame.x(person),
                        frame.y(person),
                        frame.goal(person)))
                .toList();
    }
}
