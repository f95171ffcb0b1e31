package org.throng.analysis.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.throng.analysis.flocks.FlockWatch;
import org.throng.analysis.measures.AreaWatch;
import org.throng.analysis.measures.LineWatch;
import org.throng.analysis.measures.Period;
import org.throng.analysis.measures.Positions;
import org.throng.analysis.objects.ObjectWatch;
import org.throng.analysis.objects.Visit;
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
 * The pass over a log that makes a {@link Study}. Events, lines, areas and facilities see every frame. The rest sees a
 * sample each second, and frames that nothing needs are not read.
 */
final class Survey {
    private static final int SAMPLES_A_BLOCK = 5;
    private static final List<String> ORDERS =
            List.of("set", "send", "motivate", "evacuate", "open", "close", "stop", "release");

    private final RunReader run;
    private final WorldSpec world;
    private final int first;
    private final int last;
    private final int framesASample;
    private final double sampleSeconds;

    private final Service service = new Service();
    private final List<Study.Count> counts = new ArrayList<>();
    private final List<List<Study.Reading>> readings = new ArrayList<>();
    private final Journeys journeys;
    private final Routes routes;
    private final Facilities facilities;
    private final FacilityWatch uses;
    private final HoldUpWatch holdUps;
    private final Crowding crowding;
    private final TrainWatch trains;
    private final DemandWatch demand;
    private final CriteriaWatch criteria;
    private final ObjectWatch objects;
    private final CompanyWatch company;
    private final List<LevelWatch> levels;
    private final List<LineWatch> lines;
    private final List<AreaWatch> areas;
    private final List<VoronoiWatch> cells;
    private final List<FlockWatch> flocks;
    private final Clearances clearances;
    private final double seatMetres;
    private final List<Sample> block = new ArrayList<>();
    private List<Event> sinceSample = new ArrayList<>();
    private final int people;
    private @Nullable Frame sampled;

    private int blocks;

    Survey(RunReader run, Period period) {
        this.run = run;
        world = run.world();
        // A time such as 0.3 s is not a whole number of ticks in binary.
        Period generous = new Period(period.fromSeconds() - 1e-6, period.toSeconds() + 1e-6);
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
        journeys = new Journeys(world);
        flocks = FlockWatch.of(world);
        people = Journeys.headCount(world);
        routes = people > 0 ? Routes.ofPeople(people) : Routes.ofFlocks(world);
        facilities = new Facilities(world, run.frame(last).board());
        uses = new FacilityWatch(world, facilities);
        holdUps = new HoldUpWatch(world, facilities, sampleSeconds);
        crowding = new Crowding(world);
        trains = new TrainWatch(world);
        demand = new DemandWatch(world);
        criteria = new CriteriaWatch(world);
        seatMetres = world.getAreasList().stream()
                .flatMap(area -> area.getSeatsList().stream())
                .mapToDouble(seat -> Math.hypot(seat.getBackX(), seat.getBackY()))
                .max()
                .orElse(0);
        objects = new ObjectWatch(world, new Period(secondsOf(first), secondsOf(last)));
        company = new CompanyWatch(world);
        levels = IntStream.range(0, world.getLevelsCount())
                .mapToObj(level -> new LevelWatch(world.getLevels(level), seatsOn(level), service))
                .toList();
        clearances = new Clearances(world, levels.stream().map(LevelWatch::grid).toList());
        lines = world.getMeasureLinesList().stream().map(LineWatch::new).toList();
        areas = world.getMeasureAreasList().stream()
                .map(area -> new AreaWatch(area, frameSeconds))
                .toList();
        cells = world.getMeasureAreasList().stream()
                .map(area -> new VoronoiWatch(world, area))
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

    Study complete() {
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
        flocks.forEach(FlockWatch::close);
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

    private Study study() {
        List<LevelMaps> maps = levels.stream().map(level -> level.maps(blocks)).toList();
        Period period = new Period(secondsOf(first), secondsOf(last));
        Delays delays = new Delays(
                world,
                holdUps.close(),
                waitsInLines(period, maps),
                levels.stream().map(level -> level.floor).toList(),
                journeys.last());
        return new Study(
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
                        .mapToObj(line -> new Study.Line(
                                world.getMeasureLines(line).getName(),
                                Capacity.widthOf(world.getMeasureLines(line)),
                                lines.get(line)))
                        .toList(),
                IntStream.range(0, areas.size()).mapToObj(this::area).toList(),
                facilities.all(),
                objects.rows(),
                trains,
                demand.trips(delays),
                company,
                routes,
                stuckIn(run.frame(last)),
                flocks,
                run.frame(last).board(),
                clearances,
                criteria.checks(journeys, clearances, delays, facilities.all()));
    }

    private List<HoldUp> waitsInLines(Period period, List<LevelMaps> maps) {
        List<HoldUp> waits = new ArrayList<>();
        for (Visit visit : objects.visits().stream().flatMap(List::stream).toList()) {
            ObjectSpec object = world.getFacilities().getObjects(visit.object());
            Spot spot = new Spot(
                    object.getLevel(),
                    object.getSpotX(),
                    object.getSpotY(),
                    Math.max(visit.joinedSeconds(), period.fromSeconds()));
            double until = Math.min(visit.leftLineSeconds(), period.toSeconds());
            LevelMaps level = maps.get(spot.level());
            if (until > spot.seconds()) {
                waits.add(new HoldUp(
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
        Positions positions = Positions.of(frame);
        lines.forEach(line -> line.accept(positions));
        areas.forEach(area -> area.accept(positions));
        if (!uses.isIdle()) {
            uses.follow(frame, positions);
        }
        if (!isOnTime && !isLast) {
            return;
        }
        Sample sample = new Sample(world, sampled, frame, objects, sinceSample);
        sinceSample = new ArrayList<>();
        sampled = frame;
        IntStream.range(0, frame.count())
                .forEach(person -> sample.locate(person, levels.get(frame.level(person)).floor, seatMetres));
        counts.add(new Study.Count(frame.seconds(), frame.count(), journeys.left()));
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

    private void sample(Sample sample, Positions positions) {
        Frame frame = sample.frame;
        for (int person = 0; person < frame.count(); person++) {
            levels.get(frame.level(person)).count(sample, person);
        }
        block.add(sample);
        company.sample(frame);
        uses.sample(frame, positions);
        for (int area = 0; area < areas.size(); area++) {
            VoronoiWatch.Reading byCells = cells.get(area).read(sample);
            readings.get(area).add(new Study.Reading(frame.seconds(), 0, 0, byCells.density(), byCells.speed()));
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
    private void judge(Sample sample, double seconds) {
        IntStream.range(0, sample.frame.count())
                .forEach(person -> levels.get(sample.frame.level(person)).judge(sample, person));
        holdUps.sample(sample);
        crowding.sample(sample, seconds);
        trains.sample(sample);
        criteria.sample(sample, seconds);
    }

    /** A frame's speed by count is known only some frames later, so it joins the readings here. */
    private Study.Area area(int index) {
        AreaWatch watch = areas.get(index);
        List<Study.Reading> both = new ArrayList<>();
        for (Study.Reading byCells : readings.get(index)) {
            AreaWatch.Sample byCount = watch.samples().get(both.size() * framesASample);
            both.add(new Study.Reading(
                    byCells.seconds(),
                    byCount.count() / watch.squareMetres(),
                    byCount.speedSum() / byCount.timed(),
                    byCells.voronoiDensity(),
                    byCells.voronoiSpeed()));
        }
        return new Study.Area(
                world.getMeasureAreas(index).getName(),
                watch.squareMetres(),
                watch.density(Period.ALWAYS),
                watch.speed(Period.ALWAYS),
                both);
    }

    private static List<Study.Stuck> stuckIn(Frame frame) {
        return IntStream.range(0, frame.count())
                .filter(person -> frame.activity(person) == Activity.STUCK)
                .mapToObj(person -> new Study.Stuck(
                        frame.id(person),
                        frame.population(person),
                        frame.level(person),
                        frame.x(person),
                        frame.y(person),
                        frame.goal(person)))
                .toList();
    }
}
