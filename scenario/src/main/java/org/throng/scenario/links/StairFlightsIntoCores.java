package org.throng.scenario.links;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.throng.engine.world.geometry.ScenarioArea;
import org.throng.proto.AreaSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.LineSpec;
import org.throng.proto.LinkSpec;
import org.throng.proto.WorldSpec;

/** Recognises stair cores that a scenario gives flight by flight, so that results speak of each as one place. */
public final class StairFlightsIntoCores {
    /** Two flights belong together if one goes up and the other down from mouths so near to each other. */
    private static final double LANDING_METRES = 4;

    private static final double LARGEST_LANDING_SQUARE_METRES = 20;

    private final WorldSpec.Builder spec;
    private final List<LinkSpec> flights;

    private StairFlightsIntoCores(WorldSpec.Builder spec) {
        this.spec = spec;
        flights = spec.getLinksList().stream()
                .filter(link -> spec.getLevels(link.getLevel()).getKind() == LevelSpec.Kind.STAIR
                        && spec.getLevels(link.getLevel()).getCore().isEmpty())
                .toList();
    }

    /** Names each after its lowest and its highest flight, and marks the small floors between its flights as landings. */
    public static void mark(WorldSpec.Builder spec) {
        StairFlightsIntoCores cores = new StairFlightsIntoCores(spec);
        Set<LinkSpec> seen = new HashSet<>();
        for (LinkSpec first : cores.flights) {
            List<LinkSpec> core = new ArrayList<>(seen.add(first) ? List.of(first) : List.of());
            for (int at = 0; at < core.size(); at++) {
                LinkSpec flight = core.get(at);
                cores.flights.stream()
                        .filter(other -> cores.meet(flight, other) && seen.add(other))
                        .forEachOrdered(core::add);
            }
            if (core.size() > 1) {
                cores.name(core);
            }
        }
    }

    private double heightOf(LineSpec mouth) {
        return spec.getLevels(mouth.getLevel()).getElevation();
    }

    private boolean meet(LinkSpec one, LinkSpec other) {
        return IntStream.range(0, 4).anyMatch(ends -> {
            LineSpec own = one.getMouths(ends / 2);
            LineSpec next = other.getMouths(ends % 2);
            double dx = (own.getX0() + own.getX1() - next.getX0() - next.getX1()) / 2;
            double dy = (own.getY0() + own.getY1() - next.getY0() - next.getY1()) / 2;
            return own.getLevel() == next.getLevel()
                    && Math.hypot(dx, dy) < LANDING_METRES
                    && (heightOf(one.getMouths(1 - ends / 2)) - heightOf(own))
                                    * (heightOf(other.getMouths(1 - ends % 2)) - heightOf(own))
                            < 0;
        });
    }

    private void name(List<LinkSpec> core) {
        core.sort(Comparator.comparingDouble(flight -> heightOf(flight.getMouths(0)) + heightOf(flight.getMouths(1))));
        String name = spec.getLevels(core.get(0).getLevel()).getName() + " to "
                + spec.getLevels(core.get(core.size() - 1).getLevel()).getName();
        core.forEach(flight -> spec.getLevelsBuilder(flight.getLevel()).setCore(name));
        Map<Integer, Long> mouthsByLevel = core.stream()
                .flatMap(flight -> flight.getMouthsList().stream())
                .collect(Collectors.groupingBy(LineSpec::getLevel, Collectors.counting()));
        mouthsByLevel.forEach((level, mouths) -> {
            AreaSpec floor = AreaSpec.newBuilder()
                    .addAllRings(spec.getLevels(level).getRingsList())
                    .setTriangles(spec.getLevels(level).getMesh())
                    .build();
            if (mouths > 1 && new ScenarioArea(floor).squareMetres() < LARGEST_LANDING_SQUARE_METRES) {
                spec.getLevelsBuilder(level).setLanding(true);
            }
        });
    }
}
