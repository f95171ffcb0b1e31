package org.throng.scenario.flocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.throng.engine.crowd.AgentBlockCodec;
import org.throng.engine.crowd.Agents;
import org.throng.engine.flocking.senses.FlockColumns;
import org.throng.engine.region.SingleRegionRun;
import org.throng.engine.world.World;
import org.throng.plugin.Vector3;
import org.throng.proto.Board;
import org.throng.proto.Event;
import org.throng.scenario.Scenario;

/** A run in a basin from -50 to 50 m, with every tick kept. Its areas are spots at which to start. */
final class Tank {
    static final String BASIN = "POLYGON ((-50 -50, 50 -50, 50 50, -50 50, -50 -50))";
    static final double TICK_SECONDS = 0.1;

    /** One member at one tick. */
    record Fish(int id, int flock, Vector3 at, Vector3 velocity) {
        double distanceTo(Fish other) {
            return at.minus(other.at).length();
        }

        double speed() {
            return velocity.length();
        }
    }

    final List<List<Fish>> ticks = new ArrayList<>();
    final List<Event> events = new ArrayList<>();
    final Board board;

    /** The text has the key {@code flocks}, and may have others. */
    Tank(double seconds, String text, String... overrides) {
        this(scenario(seconds, text, overrides));
    }

    Tank(Scenario scenario) {
        SingleRegionRun run = new SingleRegionRun(scenario.world(), scenario.start());
        keep(scenario, run);
        while (!run.board().getFinished()) {
            run.step();
            events.addAll(run.events());
            keep(scenario, run);
        }
        board = run.board();
    }

    static Scenario scenario(double seconds, String text, String... overrides) {
        return Scenario.parse(
                "duration: " + seconds + "\ntimeStep: 0.1\nlevels: [{walkable: '" + BASIN + "'}]\n" + """
                areas:
                  middle: {box: [-0.01, -0.01, 0.01, 0.01]}
                  west: {box: [-20.01, -0.01, -19.99, 0.01]}
                  south: {box: [-0.01, -20.01, 0.01, -19.99]}
                  patch: {box: [-5, -5, 5, 5]}
                  field: {box: [-20, -20, 20, 20]}
                """ + text,
                overrides);
    }

    private void keep(Scenario scenario, SingleRegionRun run) {
        World world = scenario.world();
        Agents agents = AgentBlockCodec.unpack(run.save().getAgentsList(), world.columns());
        ticks.add(IntStream.range(0, agents.size())
                .mapToObj(row -> new Fish(
                        agents.id[row],
                        world.kind(agents.kind[row]).populationIndex(),
                        new Vector3(agents.x[row], agents.y[row], agents.floats(FlockColumns.Z)[row]),
                        new Vector3(
                                agents.velocityX[row],
                                agents.velocityY[row],
                                agents.floats(FlockColumns.VELOCITY_Z)[row])))
                .sorted(Comparator.comparingInt(Fish::id))
                .toList());
    }

    List<Fish> at(double seconds, int flock) {
        return ticks.get((int) Math.round(seconds / TICK_SECONDS)).stream()
                .filter(fish -> fish.flock() == flock)
                .toList();
    }

    Fish last(int id) {
        return ticks.get(ticks.size() - 1).get(id - 1);
    }

    /** From a time on. Nobody may have been caught. */
    Stream<Fish> track(int id, double fromSeconds) {
        return ticks.stream().skip(Math.round(fromSeconds / TICK_SECONDS)).map(all -> all.get(id - 1));
    }

    /** After two seconds, since members start at random and may overlap. */
    double closest(int one, int other) {
        return ticks.stream()
                .skip(20)
                .mapToDouble(all -> all.get(one - 1).distanceTo(all.get(other - 1)))
                .min()
                .orElseThrow();
    }

    static double alignment(List<Fish> school) {
        return school.stream()
                        .map(fish -> fish.velocity().times(1 / fish.speed()))
                        .reduce(Vector3.ZERO, Vector3::plus)
                        .length()
                / school.size();
    }

    static double nearest(Fish fish, List<Fish> others) {
        return others.stream()
                .filter(other -> other.id() != fish.id())
                .mapToDouble(fish::distanceTo)
                .min()
                .orElseThrow();
    }

    /** Each member's distance to its nearest neighbour, the least first. */
    static double[] gaps(List<Fish> school) {
        return school.stream()
                .mapToDouble(fish -> nearest(fish, school))
                .sorted()
                .toArray();
    }

    static Vector3 centre(List<Fish> school) {
        return school.stream().map(Fish::at).reduce(Vector3.ZERO, Vector3::plus).times(1.0 / school.size());
    }

    /** The mean distance from the centre. */
    static double spread(List<Fish> school) {
        Vector3 centre = centre(school);
        return school.stream()
                .mapToDouble(fish -> fish.at().minus(centre).length())
                .average()
                .orElseThrow();
    }
}
