package org.throng;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.throng.engine.region.Poses;
import org.throng.engine.region.ReferenceRun;
import org.throng.engine.world.objects.Settings;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.Scenario;

/**
 * Runs a scenario in one region on the calling thread. Every other way of running it gives the same result, bit for
 * bit. Not thread-safe.
 *
 * <pre>{@code
 * Simulation simulation = Simulation.load(Path.of("examples/bottleneck.yaml")).run();
 * System.out.println(simulation.arrived() + " left in " + simulation.seconds() + " s");
 * }</pre>
 */
public final class Simulation {
    private final WorldSpec world;
    private final ReferenceRun run;

    private Simulation(Scenario scenario) {
        world = scenario.world().spec();
        run = new ReferenceRun(scenario.world(), scenario.start());
    }

    /**
     * Reads and checks a scenario, and places its people.
     *
     * @param changes each as {@code path=value}, like {@code seed=2} or {@code populations.crowd.count=500}
     * @throws IllegalArgumentException if the scenario has a mistake; the message names file, line and cause
     */
    public static Simulation load(Path scenario, String... changes) {
        try {
            return new Simulation(Scenario.load(scenario, List.of(changes)));
        } catch (BadInputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
    }

    /** Advances by one tick. Returns false, and does nothing, if the run is over. */
    public boolean step() {
        if (run.board().getFinished()) {
            return false;
        }
        run.step();
        return true;
    }

    /** Steps until everybody has left, nobody can go on, or the scenario's duration is over. */
    public Simulation run() {
        run.finish();
        return this;
    }

    /**
     * Changes a setting of an object, or of a row of them, in the next step.
     *
     * @param setting {@code open}, {@code direction}, {@code duration} or one of the object's own
     * @throws IllegalArgumentException if there is no such object or setting, or the value does not suit it
     */
    public void set(String object, String setting, String value) {
        try {
            run.give(Settings.KIND, Map.of("object", object, "setting", setting, "value", value));
        } catch (BadInputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
    }

    /** Simulated time since the start. */
    public double seconds() {
        return run.board().getTick() * world.getTickSeconds();
    }

    /** How many have stepped onto the floor. */
    public int spawned() {
        return run.board().getSpawned();
    }

    /** How many have left by an exit. */
    public int arrived() {
        return run.board().getArrived();
    }

    /** How many have for long been unable to get nearer to their goal. */
    public int stuck() {
        return run.board().getStuck();
    }

    /** A fingerprint of the whole run up to its latest frame, as in {@code summary.json}. */
    public String stateHash() {
        return HexFormat.of().toHexDigits(run.board().getStateHash());
    }

    /** Everybody on the floor now, by id. */
    public List<Person> people() {
        Poses poses = run.poses();
        return IntStream.range(0, poses.count())
                .mapToObj(k -> new Person(
                        poses.id()[k],
                        world.getPopulations(poses.population()[k]).getName(),
                        world.getLevels(poses.level()[k]).getName(),
                        world.getOriginX() + poses.x()[k],
                        world.getOriginY() + poses.y()[k]))
                .sorted(Comparator.comparingInt(Person::id))
                .toList();
    }

    /** Somebody at one moment, in the scenario's own coordinates. */
    public record Person(int id, String population, String level, double x, double y) {}
}
