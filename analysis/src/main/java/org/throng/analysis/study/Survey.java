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
import org.throng.analysis.objects.Row;
import org.throng.proto.BadInputException;
import org.throng.proto.Event;
import org.throng.proto.LineSpec;
import org.throng.proto.OperatorCommand;
import org.throng.proto.RunEnd;
import org.throng.proto.WorldSpec;
import org.throng.recording.RunReader;
import org.throng.recording.frames.Activity;
import org.throng.recording.frames.Frame;

/**
 * The pass over a log that makes a {@link Study}. Events, lines, areas and facilities see every frame. The rest sees a
 * sample each second, and frames that nothing needs are not read.
 */
final class Survey {
    private static final int SAMPLES_A_BLOCK = 5;
    private static final List<String> ORDERS = List.of("set", "send", "motivate", "evacuate", "open", "close", "stop");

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
    private final FacilityWatch facilities;
    private final ObjectWatch objects;
    private final CompanyWatch company;
    private final List<LevelWatch> levels;
    private final List<LineWatch> lines;
    private final List<AreaWatch> areas;
    private final List<VoronoiWatch> cells;
    private final List<FlockWatch> flocks;
    private final @Nullable Clearances clearances;
    private final int people;
    private @Nullable Frame sampled;
    private int samplesInBlock;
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
        facilities = new FacilityWatch(world);
        objects = new ObjectWatch(world, new Period(secondsOf(first), secondsOf(last)));
        company = new CompanyWatch(world);
        levels = world.getLevelsList().stream()
                .map(level -> new LevelWatch(level, service))
                .toList();
        clearances = world.hasSmoke() || run.frame(last).board().getEvacuationsCount() > 0
                ? new Clearances(world, levels.stream().map(LevelWatch::grid).toList())
                : null;
        lines = world.getMeasureLinesList().stream().map(LineWatch::new).toList();
        areas = world.getMeasureAreasList().stream()
                .map(area -> new AreaWatch(area, frameSeconds))
                .toList();
        cells = world.getMeasureAreasList().stream()
                .map(area -> new VoronoiWatch(world, area))
                .toList();
        areas.forEach(area -> readings.add(new ArrayList<>()));
    }

    private double secondsOf(int frameIndex) {
        return run.tickOf(frameIndex) * world.getTickSeconds();
    }

    Study complete() {
        boolean needsAllFrames = !lines.isEmpty() || !areas.isEmpty() || !facilities.isIdle();
        for (int index = 0; index <= last; index++) {
            for (Event event : run.eventsAt(index)) {
                journeys.accept(event);
                objects.accept(event);
                flocks.forEach(flock -> flock.accept(event));
            }
            boolean isSample = index >= first && (index - first) % framesASample == 0;
            if (isSample || index == last || (index >= first && needsAllFrames)) {
                Frame frame = run.frame(index);
                Frame walkers = flocks.isEmpty() ? frame : frame.below(people + 1);
                watch(walkers, isSample);
                if (isSample) {
                    flocks.forEach(flock -> flock.sample(frame));
                    routes.accept(people == 0 ? frame : walkers);
                }
                if (isSample || index == last) {
                    counts.add(new Study.Count(secondsOf(index), walkers.count(), journeys.left()));
                    if (clearances != null) {
                        clearances.sample(walkers);
                    }
                }
            }
        }
        if (samplesInBlock > 0) {
            closeBlock(secondsOf(last));
        }
        flocks.forEach(FlockWatch::close);
        journeys.close(run.frame(last).below(people + 1));
        List<LevelMaps> maps = levels.stream().map(level -> level.maps(blocks)).toList();
        List<Row> rows = objects.rows();
        return new Study(
                run.header(),
                new Period(secondsOf(first), secondsOf(last)),
                first == 0 && last == run.frameCount() - 1,
                run.end().map(RunEnd::getStatus).orElse(""),
                run.frame(run.frameCount() - 1).board().getStateHash(),
                orders(),
                counts,
                journeys,
                maps,
                service,
                QueueJams.merged(jams(), rows, maps),
                linesAndDoors(),
                IntStream.range(0, areas.size()).mapToObj(this::area).toList(),
                facilities.facilities(),
                rows,
                objects.missed(),
                company,
                routes,
                stuckIn(run.frame(last)),
                flocks,
                run.frame(last).board(),
                clearances);
    }

    private List<OperatorCommand> orders() {
        int endTick = run.tickOf(run.frameCount() - 1);
        return run.commands().stream()
                .filter(command -> ORDERS.contains(command.getKind()) && command.getTick() < endTick)
                .toList();
    }

    private void watch(Frame frame, boolean isSample) {
        Positions positions = Positions.of(frame);
        lines.forEach(line -> line.accept(positions));
        areas.forEach(area -> area.accept(positions));
        if (!facilities.isIdle()) {
            facilities.follow(frame, positions);
        }
        if (isSample) {
            sample(new Sample(world, sampled, frame, objects), positions);
            company.sample(frame);
            sampled = frame;
        }
    }

    private void sample(Sample sample, Positions positions) {
        Frame frame = sample.frame;
        for (int person = 0; person < frame.count(); person++) {
            levels.get(frame.level(person)).count(sample, person);
        }
        if (++samplesInBlock == SAMPLES_A_BLOCK) {
            closeBlock(frame.seconds());
        }
        if (!facilities.isIdle()) {
            facilities.sample(sample, positions, levels);
        }
        for (int area = 0; area < areas.size(); area++) {
            VoronoiWatch.Reading byCells = cells.get(area).read(sample);
            readings.get(area).add(new Study.Reading(frame.seconds(), 0, 0, byCells.density(), byCells.speed()));
        }
    }

    private void closeBlock(double seconds) {
        boolean whole = samplesInBlock == SAMPLES_A_BLOCK || blocks == 0;
        levels.forEach(level -> level.closeBlock(seconds, samplesInBlock, sampleSeconds, whole));
        samplesInBlock = 0;
        blocks++;
    }

    private List<Jam> jams() {
        return IntStream.range(0, levels.size())
                .boxed()
                .flatMap(level -> levels.get(level).jams(level, world.getStreets()).stream())
                .toList();
    }

    private List<Study.Line> linesAndDoors() {
        List<Study.Line> all = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            all.add(line(world.getMeasureLines(line), "line", lines.get(line)));
        }
        for (int door = 0; door < facilities.doorways.size(); door++) {
            all.add(line(facilities.doorways.get(door), "door", facilities.doorLines.get(door)));
        }
        return all;
    }

    private static Study.Line line(LineSpec line, String kind, LineWatch watch) {
        return new Study.Line(
                line.getName(), kind, Math.hypot(line.getX1() - line.getX0(), line.getY1() - line.getY0()), watch);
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
