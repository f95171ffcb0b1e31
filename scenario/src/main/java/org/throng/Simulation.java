package org.throng;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.throng.engine.board.ReleaseOrders;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.World;
import org.throng.engine.world.objects.ObjectSettingOrders;
import org.throng.proto.BadInputException;
import org.throng.scenario.Scenario;
import org.throng.scenario.orders.OrderReader;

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
    private final World world;
    private final SingleRegionRun run;
    private @Nullable Recording recording;
    private boolean hasBegun;

    private Simulation(Scenario scenario) {
        world = scenario.world();
        run = new SingleRegionRun(scenario.world(), scenario.start());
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
        hasBegun = true;
        run.step();
        if (recording != null) {
            recording.addStep();
        }
        return true;
    }

    /** Steps until everybody has left, nobody can go on, or the scenario's duration is over. */
    public Simulation run() {
        while (!run.board().getFinished()) {
            step();
        }
        return this;
    }

    /**
     * Changes a setting of an object, or of a row of them, in the next step.
     *
     * @param setting {@code open}, {@code direction}, {@code duration} or one of the object's own
     * @throws IllegalArgumentException if there is no such object or setting, or the value does not suit it
     */
    public void set(String object, String setting, String value) {
        give(ObjectSettingOrders.KIND, Map.of("object", object, "setting", setting, "value", value));
    }

    /**
     * Adds people in the next step: the next so many of a population that are not due yet. A party or a group comes
     * whole, and whoever finds no room waits for it. Once the population is used up, no more come.
     *
     * @param population one with {@code start: on-command}, or one that comes at a rate or by a schedule
     * @throws IllegalArgumentException if there is no such population, or it has fewer members than that
     */
    public void release(String population, int count) {
        give(ReleaseOrders.KIND, Map.of("population", population, "count", Integer.toString(count)));
    }

    /**
     * Gives a command that acts in the next step. The run is the same as if the scenario had given it for this time.
     *
     * @param command as a scenario would list it, without its time, such as {@code {close: north}}
     * @throws IllegalArgumentException if it makes no sense; the message names the cause, and nothing has changed
     */
    public void command(String command) {
        try {
            OrderReader.Command read = OrderReader.readCommand(command, world.spec());
            give(read.kind(), read.arguments());
        } catch (BadInputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
    }

    private void give(String kind, Map<String, String> arguments) {
        try {
            run.give(kind, arguments);
        } catch (BadInputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
        hasBegun = true;
        if (recording != null) {
            recording.addCommand(kind, arguments);
        }
    }

    /**
     * Writes the run's log into {@code run.throng} in the folder, which is made if need be. Close the recording to end
     * the log. This method needs {@code throng-recording} on the class path.
     *
     * @throws IllegalStateException if the run is being recorded, or has had a step or a command
     * @throws IllegalArgumentException if the folder holds a log already
     */
    public Recording recordTo(Path folder) {
        if (hasBegun || recording != null) {
            throw new IllegalStateException("a recording begins once, before the first step or command");
        }
        try {
            recording = new Recording(folder, world, run);
            return recording;
        } catch (BadInputException mistake) {
            throw new IllegalArgumentException(mistake.getMessage(), mistake);
        }
    }

    /** Simulated time since the start. */
    public double seconds() {
        return run.board().getTick() * world.spec().getTickSeconds();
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
        return states().stream()
                .map(state -> new Person(state.id(), state.population(), state.level(), state.x(), state.y()))
                .toList();
    }

    /** The same people with their height, velocity and activity. The list is a copy that later steps do not change. */
    public List<PersonState> states() {
        return PersonStateFactory.of(world, run);
    }

    /** Somebody at one moment, in the scenario's own coordinates. */
    public record Person(int id, String population, String level, double x, double y) {}
}
