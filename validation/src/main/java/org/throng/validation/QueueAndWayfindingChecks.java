package org.throng.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.throng.engine.world.TickClock;
import org.throng.proto.Event;
import org.throng.scenario.plan.PolygonOperations;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** Queues against theory, and wayfinding against knowing the way. */
final class QueueAndWayfindingChecks {
    private static final double MEAN_SERVICE_SECONDS = 20;
    private static final double LOAD = 0.7;
    /** The mean wait of so many scatters by about 4 %. */
    private static final int CUSTOMERS = 10_000;

    private static final int SEEDS = 4;
    private static final int WALKERS = 30;

    /** Sums over the customers of one machine, in seconds. */
    record Waits(double count, double waited, double held, double served) {
        static Waits of(Trial trial) {
            Map<Integer, Double> joined = secondsOf(trial, Event.Kind.JOINED);
            Map<Integer, Double> called = secondsOf(trial, Event.Kind.CALLED);
            Map<Integer, Double> began = secondsOf(trial, Event.Kind.BEGAN);
            // The board answers at the next decision, even when the machine is free.
            double latency = TickClock.of(trial.world()).decisionSeconds();
            return secondsOf(trial, Event.Kind.SERVED).entrySet().stream()
                    .map(done -> {
                        double turn = Objects.requireNonNull(called.get(done.getKey())) - latency;
                        double held = done.getValue() - turn;
                        return new Waits(
                                1,
                                turn - Objects.requireNonNull(joined.get(done.getKey())),
                                held,
                                done.getValue() - Objects.requireNonNull(began.get(done.getKey())));
                    })
                    .reduce(new Waits(0, 0, 0, 0), Waits::plus);
        }

        private static Map<Integer, Double> secondsOf(Trial trial, Event.Kind kind) {
            return new TreeMap<>(trial.events(kind).stream()
                    .collect(Collectors.toMap(
                            Event::getAgent,
                            event -> event.getTick() * trial.world().getTickSeconds())));
        }

        Waits plus(Waits other) {
            return new Waits(count + other.count, waited + other.waited, held + other.held, served + other.served);
        }

        /** Pollaczek and Khinchine's formula, for exponential service after a walk up of the measured mean. */
        double theory(double rate, double meanService) {
            double walk = (held - served) / count;
            double squared = 2 * meanService * meanService + 2 * meanService * walk + walk * walk;
            return rate * squared / (2 * (1 - rate * (meanService + walk)));
        }
    }

    List<ValidationCheck> checks() {
        return List.of(
                new ValidationCheck(
                        "One machine at 70 % load", "Mean wait within 10 % of queueing theory", this::oneMachine),
                new ValidationCheck(
                        "Visitors in a maze",
                        "All arrive; slower than regulars; signs and asking each narrow the gap",
                        this::maze));
    }

    static String oneMachine(int customers, double meanService) {
        return TrialLayouts.fill("""
                duration: 600000
                frameRate: 0.1
                levels: [{walkable: 'POLYGON ((0 0, 30 0, 30 8, 0 8, 0 0))'}]
                areas: {in: {box: [6, 7, 8, 8]}, out: {box: [0, 0, 3, 0.6]}}
                objects:
                  machine: {type: ticket-machine, at: [0.3, 4], usable: {duration: {distribution: exponential, mean: %f}}}
                populations:
                  - {name: buyers, count: %d, from: in, rate: %f, arrivals: random, journey: [{use: ticket}, {exit: out}]}
                """, meanService, customers, LOAD / meanService);
    }

    private ValidationCheck.Finding oneMachine() {
        Waits all = IntStream.rangeClosed(1, SEEDS)
                .parallel()
                .mapToObj(
                        seed -> Waits.of(new Trial(oneMachine(CUSTOMERS, MEAN_SERVICE_SECONDS), seed, List.of()).run()))
                .toList()
                .stream()
                .reduce(Waits::plus)
                .orElseThrow();
        double theory = all.theory(LOAD / MEAN_SERVICE_SECONDS, MEAN_SERVICE_SECONDS);
        double wait = all.waited() / all.count();
        return ValidationCheck.Finding.of(
                Math.abs(wait / theory - 1) < 0.1 && all.count() == SEEDS * CUSTOMERS,
                "%.1f s over %.0f customers; theory %.1f s with the walk up of %.1f s",
                wait,
                all.count(),
                theory,
                (all.held() - all.served()) / all.count());
    }

    /** Streets 3 m wide between blocks of 12 m, many of them walled off, with signs at every other junction if wanted. */
    static String maze(String profile, boolean hasSigns, int locals) {
        List<Geometry> blocks = new ArrayList<>();
        List<String> signs = new ArrayList<>();
        for (int row = 0; row < 5; row++) {
            for (int column = 0; column < 5; column++) {
                int x = 3 + 15 * column;
                int y = 3 + 15 * row;
                blocks.add(PolygonOperations.box(x, y, x + 12, y + 12));
                switch ((3 * column + 5 * row + column * row) % 4) {
                    case 0 -> blocks.add(PolygonOperations.box(x + 5, y + 12, x + 6, y + 15));
                    case 1, 2 -> blocks.add(PolygonOperations.box(x + 12, y + 5, x + 15, y + 6));
                    default -> {}
                }
                if (hasSigns && (row + column) % 2 == 0) {
                    signs.add(TrialLayouts.fill(
                            "sign-%d: {type: sign, at: [%.1f, %.1f]}", signs.size(), x - 1.5, y - 1.5));
                }
            }
        }
        return TrialLayouts.fill(
                """
                duration: 3600
                frameRate: 1
                levels: [{walkable: '%s'}]
                areas: {in: {box: [0, 0, 3, 3]}, out: {box: [45, 60, 48, 63]}, all: {box: [0, 0, 78, 78]}}
                profiles: {shy: {extends: tourist, asksAfter: never}}
                objects: {%s}
                populations:
                  - {name: walkers, count: %d, from: in, rate: 0.5, profile: %s, journey: [{exit: out}]}
                  - {name: locals, count: %d, from: all, profile: commuter, journey: [{wait: 1}]}
                """,
                PolygonOperations.subtract(PolygonOperations.box(0, 0, 78, 78), PolygonOperations.union(blocks))
                        .toText(),
                String.join(", ", signs),
                WALKERS,
                profile,
                locals);
    }

    /** The mean time through the maze; infinite unless all arrive. */
    static double mazeSeconds(String profile, boolean hasSigns, int locals, int seed) {
        Trial trial = new Trial(maze(profile, hasSigns, locals), seed, List.of()).run();
        int ticks = trial.events(Event.Kind.ARRIVED).stream()
                        .mapToInt(Event::getTick)
                        .sum()
                - trial.events(Event.Kind.RELEASED).stream()
                        .mapToInt(Event::getTick)
                        .sum();
        return trial.board().getArrived() < WALKERS
                ? Double.POSITIVE_INFINITY
                : ticks * trial.world().getTickSeconds() / WALKERS;
    }

    private static double meanMazeSeconds(String profile, boolean hasSigns, int locals) {
        return IntStream.rangeClosed(1, SEEDS)
                .mapToDouble(seed -> mazeSeconds(profile, hasSigns, locals, seed))
                .average()
                .orElseThrow();
    }

    private ValidationCheck.Finding maze() {
        double regulars = meanMazeSeconds("commuter", false, 0);
        double signs = meanMazeSeconds("shy", true, 0);
        double asking = meanMazeSeconds("tourist", false, 40);
        double alone = meanMazeSeconds("shy", false, 0);
        return ValidationCheck.Finding.of(
                Double.isFinite(alone)
                        && ValidationCheck.rises(regulars, signs, alone)
                        && ValidationCheck.rises(regulars, asking, alone),
                "Regulars %.0f s; visitors %.0f s, with signs %.0f s, asking the way %.0f s",
                regulars,
                alone,
                signs,
                asking);
    }
}
