package org.throng.validation.trials;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.analysis.groups.FramePositionsWithGroups;
import org.throng.analysis.measures.AreaMeasurement;
import org.throng.analysis.measures.FramePositions;
import org.throng.analysis.measures.LineAndAreaMeasurements;
import org.throng.analysis.measures.LineMeasurement;
import org.throng.engine.region.FrameAgents;
import org.throng.engine.region.SingleRegionRun;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.proto.FrameColumn;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Snapshot;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;

/** One run of a scenario on the calling thread, measured as a recorded run would be. */
public final class Trial {
    private final WorldSpec world;
    private final SingleRegionRun run;
    private final LineAndAreaMeasurements measures;
    private final List<Consumer<FramePositions>> watchers = new ArrayList<>();
    private final List<Consumer<FramePositionsWithGroups>> observers = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();

    public Trial(String scenario, int seed, List<String> overrides) {
        this(Scenario.parse(
                scenario,
                Stream.concat(overrides.stream(), Stream.of("seed=" + seed)).toArray(String[]::new)));
    }

    public Trial(Scenario scenario) {
        world = scenario.world().spec();
        run = new SingleRegionRun(scenario.world(), scenario.start());
        measures = new LineAndAreaMeasurements(world);
        watchers.add(measures);
    }

    public static Trial of(String scenario, String... overrides) {
        return new Trial(Scenario.parse(scenario, overrides));
    }

    /** The watcher gets every frame, in the world's coordinates. */
    public Trial watch(Consumer<FramePositions> watcher) {
        watchers.add(watcher);
        return this;
    }

    /** As {@link #watch}, with sizes, groups and temperaments. */
    public Trial observe(Consumer<FramePositionsWithGroups> observer) {
        observers.add(observer);
        return this;
    }

    /** The state at the tick reached. */
    public Snapshot save() {
        return run.save();
    }

    public Trial run() {
        return runUntil(Double.POSITIVE_INFINITY);
    }

    /** Stops at that time, if the run lasts so long. */
    public Trial runUntil(double seconds) {
        showFrame();
        while (!run.board().getFinished() && seconds() < seconds) {
            run.step();
            events.addAll(run.events());
            if (run.board().getTick() % world.getTicksPerFrame() == 0) {
                showFrame();
            }
        }
        return this;
    }

    private void showFrame() {
        FrameAgents poses = run.poses();
        long[] byId = new long[poses.count()];
        Arrays.setAll(byId, row -> (long) poses.id()[row] << 32 | row);
        Arrays.sort(byId);
        FramePositions positions = FramePositions.sized(seconds(), byId.length);
        for (int k = 0; k < byId.length; k++) {
            int row = (int) byId[k];
            positions.set(k, poses.id()[row], poses.level()[row], poses.x()[row], poses.y()[row]);
        }
        watchers.forEach(watcher -> watcher.accept(positions));
        if (!observers.isEmpty()) {
            FramePositionsWithGroups people = FramePositionsWithGroups.sized(positions);
            int[] none = new int[byId.length];
            int[] group = poses.extras().getOrDefault(FrameColumn.Kind.GROUP_VALUE, none);
            int[] temperament = poses.extras().getOrDefault(FrameColumn.Kind.TEMPERAMENT_VALUE, none);
            for (int k = 0; k < byId.length; k++) {
                int row = (int) byId[k];
                people.radius()[k] =
                        FramePositionsWithGroups.radiusOf(world, poses.population()[row], poses.personType()[row]);
                people.group()[k] = group[row];
                people.temperament()[k] = temperament[row];
            }
            observers.forEach(observer -> observer.accept(people));
        }
    }

    public WorldSpec world() {
        return world;
    }

    public Board board() {
        return run.board();
    }

    public double seconds() {
        return run.board().getTick() * world.getTickSeconds();
    }

    /** How many of the scenario's people have not left by an exit. */
    public int leftBehind() {
        return world.getPopulationsList().stream()
                        .mapToInt(PopulationSpec::getCount)
                        .sum()
                - board().getArrived();
    }

    public List<Event> events(Event.Kind kind) {
        return events.stream().filter(event -> event.getKind() == kind).toList();
    }

    /** The ids of those who left by the exit. */
    public List<Integer> leftBy(String exit) {
        return events(Event.Kind.ARRIVED).stream()
                .filter(event -> world.getAreas(event.getArea()).getName().equals(exit))
                .map(Event::getAgent)
                .toList();
    }

    /** Runs it, and gives the ids of those who were ever on each level or link, by its name. */
    public Map<String, Set<Integer>> visitors() {
        Map<String, Set<Integer>> visitors = new TreeMap<>();
        world.getLevelsList().forEach(level -> visitors.put(level.getName(), new TreeSet<>()));
        List<Set<Integer>> ofLevel = world.getLevelsList().stream()
                .map(level -> Objects.requireNonNull(visitors.get(level.getName())))
                .toList();
        watch(people -> IntStream.range(0, people.count())
                        .forEach(k -> ofLevel.get(people.level()[k]).add(people.id()[k])))
                .run();
        return visitors;
    }

    /** Runs it, and gives the share of the people who were ever on the level or link. */
    public double shareOn(String level) {
        return (double) Objects.requireNonNull(visitors().get(level), level).size() / board().getSpawned();
    }

    public LineMeasurement line(String name) {
        return Objects.requireNonNull(measures.lines().get(name), name);
    }

    public AreaMeasurement area(String name) {
        return Objects.requireNonNull(measures.areas().get(name), name);
    }
}
