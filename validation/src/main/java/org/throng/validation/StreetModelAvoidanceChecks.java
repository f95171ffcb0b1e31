package org.throng.validation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.throng.analysis.groups.BodyContacts;
import org.throng.analysis.measures.FramePositions;
import org.throng.validation.ValidationCheck.Finding;
import org.throng.validation.trials.Trial;
import org.throng.validation.trials.TrialLayouts;

/** The published figures of the two street models: contacts, colliding pairs and lanes. */
final class StreetModelAvoidanceChecks {
    private static final int SEEDS = 5;

    /** People count as in one lane within this distance across the way, and so far along it. */
    private static final double LANE_WIDTH = 0.4;

    private static final double LANE_LENGTH = 5;

    List<ValidationCheck> checks() {
        return Stream.of("free-directions", "encounter-rules")
                .flatMap(model -> Stream.of(
                        new ValidationCheck(
                                model + " contacts",
                                "40 people roam 15 by 15 m for a minute with at most a twelfth of the contacts that they have without avoidance (5 seeds)",
                                () -> contacts(model)),
                        new ValidationCheck(
                                model + " crowd",
                                "1,000 people roam 50 by 50 m for a minute with fewer than 35 colliding pairs in any frame (3 seeds)",
                                () -> crowd(model)),
                        new ValidationCheck(
                                model + " lanes",
                                "in two-way flow, of those in line with a walker at least 75 % go its way, and all arrive (5 seeds)",
                                () -> lanes(model))))
                .toList();
    }

    private static List<BodyContacts> roam(String walking, int count, int side, int seeds) {
        String square = TrialLayouts.fill("""
                duration: 60
                walking: {%s}
                levels: [{walkable: "POLYGON ((0 0, %3$d 0, %3$d %3$d, 0 %3$d, 0 0))"}]
                areas: {square: {box: [0, 0, %3$d, %3$d]}}
                populations: [{name: people, count: %2$d, from: square, journey: [{roam: square}]}]
                """, walking, count, side);
        return ValidationCheck.overSeeds(seeds, seed -> {
            BodyContacts contacts = new BodyContacts();
            new Trial(square, seed, List.of()).observe(contacts).run();
            return contacts;
        });
    }

    private static Finding contacts(String model) {
        double with = ValidationCheck.mean(roam("model: " + model, 40, 15, SEEDS), BodyContacts::total);
        double without =
                ValidationCheck.mean(roam("model: " + model + ", avoidance: 0", 40, 15, SEEDS), BodyContacts::total);
        return Finding.of(without > 0 && 12 * with <= without, "%.1f against %.1f a run", with, without);
    }

    private static Finding crowd(String model) {
        int most = roam("model: " + model, 1000, 50, 3).stream()
                .mapToInt(BodyContacts::mostPairs)
                .max()
                .orElseThrow();
        return Finding.of(most < 35, "at most %d", most);
    }

    private static Finding lanes(String model) {
        String street = TrialLayouts.fill("""
                duration: 200
                frameRate: 1
                walking: %s
                levels: [{walkable: "POLYGON ((-30 0, 30 0, 30 6, -30 6, -30 0))"}]
                areas:
                  west: {box: [-28, 0, -24, 6]}
                  east: {box: [24, 0, 28, 6]}
                  west-end: {box: [-30, 0, -29, 6]}
                  east-end: {box: [29, 0, 30, 6]}
                populations:
                  - {name: eastward, count: 150, from: west, rate: 2, journey: [{exit: east-end}]}
                  - {name: westward, count: 150, from: east, rate: 2, journey: [{exit: west-end}]}
                """, model);
        record Order(double alike, int leftBehind) {}
        List<Order> orders = ValidationCheck.overSeeds(SEEDS, seed -> {
            DoubleSummaryStatistics alike = new DoubleSummaryStatistics();
            Trial trial = new Trial(street, seed, List.of())
                    .watch(now -> countAlike(now, 150, alike))
                    .run();
            return new Order(100 * alike.getAverage(), trial.leftBehind());
        });
        double least = orders.stream().mapToDouble(Order::alike).min().orElseThrow();
        int leftBehind = orders.stream().mapToInt(Order::leftBehind).sum();
        return Finding.of(
                least >= 75 && leftBehind == 0,
                "%.0f %%, at least %.0f %%, where a mixed crowd has 50; %d left behind",
                ValidationCheck.mean(orders, Order::alike),
                least,
                leftBehind);
    }

    /** In the middle of the street, while both streams fill it. */
    private static void countAlike(FramePositions now, int lastEastward, DoubleSummaryStatistics alike) {
        for (int one = 0; now.seconds() >= 40 && now.seconds() <= 75 && one < now.count(); one++) {
            for (int other = 0; Math.abs(now.x()[one]) < 10 && other < now.count(); other++) {
                if (one != other
                        && Math.abs(now.y()[one] - now.y()[other]) < LANE_WIDTH
                        && Math.abs(now.x()[one] - now.x()[other]) < LANE_LENGTH) {
                    alike.accept((now.id()[one] <= lastEastward) == (now.id()[other] <= lastEastward) ? 1 : 0);
                }
            }
        }
    }
}
