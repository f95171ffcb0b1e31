package org.throng.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.throng.scenario.plan.PolygonOperations;

/** A terminus of any width, full of travellers, as scenario text. Each bay has a platform, gates, machines and a street door. */
public final class TerminusScenario {
    private static final int BAY_METRES = 30;

    private TerminusScenario() {}

    /** Three fifths of the people are on the platforms and leave; the others are in the hall and go to a platform. */
    public static String of(int bays, int people, int seconds) {
        int width = bays * BAY_METRES;
        List<Geometry> floor = new ArrayList<>(List.of(PolygonOperations.box(0, 0, width, 70)));
        List<Geometry> obstacles = new ArrayList<>();
        StringBuilder areas = new StringBuilder();
        StringBuilder objects = new StringBuilder();
        StringBuilder populations = new StringBuilder();
        for (int bay = 0; bay < bays; bay++) {
            int x = bay * BAY_METRES;
            floor.addAll(List.of(
                    PolygonOperations.box(x + 2, 70, x + 12, 170), PolygonOperations.box(x + 4, -8, x + 14, 0)));
            obstacles.addAll(List.of(
                    PolygonOperations.box(x + 14, 44, x + 17, 46),
                    PolygonOperations.box(x + 27, 44, x + 32, 46),
                    PolygonOperations.box(x - 1, 44, x + 2, 46),
                    PolygonOperations.box(x + 15, 15, x + 16, 16),
                    PolygonOperations.box(x, 30, x + 1, 31)));
            areas.append(fill("""
                      platform-%1$d: {box: [%2$d, 75, %3$d, 170]}
                      train-%1$d: {box: [%2$d, 165, %3$d, 170]}
                      hall-%1$d: {box: [%2$d, 1, %4$d, 38]}
                      street-%1$d: {box: [%2$d, -8, %4$d, -7]}
                    """, bay, x, x + 12, x + BAY_METRES));
            objects.append(fill("""
                      out-%1$d: {type: gate, line: [[%2$d, 45], [%3$d, 45]], count: 10, towards: [%2$d, 0]}
                      in-%1$d: {type: ticket-gate, line: [[%4$d, 45], [%5$d, 45]], count: 8, towards: [%4$d, 70]}
                      machines-%1$d: {type: ticket-machine, at: [%5$d, 0.3], facing: 90, count: 4}
                      sign-%1$d: {type: sign, at: [%3$d, 25]}
                      platform-sign-%1$d: {type: sign, at: [%2$d, 65]}
                    """, bay, x + 2, x + 14, x + 17, x + 27));
            int leaving = people * 3 / 5 / bays;
            populations.append(fill("""
                      - {name: leaving-%1$d, count: %2$d, from: platform-%1$d, profile: *mix, journey: [{exit: street-%4$d}]}
                      - {name: coming-%1$d, count: %3$d, from: hall-%1$d, profile: *mix, variables: {ticket: {share: 0.95}},
                         journey: [{use: ticket}, {exit: train-%4$d}]}
                    """, bay, leaving, people / bays - leaving, Math.min(bays - 1, bay ^ 3)));
        }
        return fill(
                "name: terminus\nduration: %d\nlevels: [{walkable: '%s'}]\nareas:\n%sobjects:\n%spopulations:\n%s",
                seconds,
                PolygonOperations.subtract(PolygonOperations.union(floor), PolygonOperations.union(obstacles))
                        .toText(),
                areas,
                objects,
                populations.toString().replace("*mix", "{commuter: 0.7, hurried: 0.12, stroller: 0.08, tourist: 0.1}"));
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String fill(String template, Object... values) {
        return String.format(Locale.ROOT, template, values);
    }
}
