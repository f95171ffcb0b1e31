package org.throng.engine.routing.knowledge;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Errand;
import org.throng.proto.ObservableSpec;
import org.throng.proto.StepSpec;

/**
 * What somebody is after: one of some areas, an object with an offer, or a place that they have been sent to.
 *
 * @param offer empty unless it is an object
 */
public record TravellerGoal(
        List<Integer> areas, String offer, @Nullable Errand errand) {
    /** What departure boards offer. */
    public static final String DEPARTURES = "departures";

    public static TravellerGoal of(WalkerCursor person) {
        Errand errand = person.boardAccess.errandOf(person.id());
        if (errand != null) {
            return new TravellerGoal(List.of(), "", errand);
        }
        StepSpec step = person.step();
        return switch (step.getKind()) {
            case USE -> new TravellerGoal(List.of(), step.getOffer(), null);
            case BOARD -> new TravellerGoal(List.of(), DEPARTURES, null);
            case ROAM -> area(person.goal());
            default -> new TravellerGoal(step.getAreasList(), "", null);
        };
    }

    public static TravellerGoal area(int area) {
        return new TravellerGoal(List.of(area), "", null);
    }

    /** A number that changes whenever the destination does. */
    public static int code(WalkerCursor person) {
        Errand errand = person.boardAccess.errandOf(person.id());
        if (errand != null) {
            return -2 - errand.getTick();
        }
        boolean roams = person.step().getKind() == StepSpec.Kind.ROAM;
        return person.agents.step[person.row] + (roams ? person.goal() << 12 : 0);
    }

    public boolean isShownBy(ObservableSpec sign) {
        return sign.getOffersList().contains(offer) || areas.stream().anyMatch(sign.getAreasList()::contains);
    }
}
