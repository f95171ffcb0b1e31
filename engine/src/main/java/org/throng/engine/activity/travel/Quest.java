package org.throng.engine.activity.travel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.throng.proto.Errand;
import org.throng.proto.ObservableSpec;
import org.throng.proto.StepSpec;

/**
 * What a traveller is after: one of some areas, an object with an offer, or a place that they have been sent to.
 *
 * @param offer empty unless it is an object
 */
record Quest(List<Integer> areas, String offer, @Nullable Errand errand) {
    /** What departure boards offer. */
    static final String DEPARTURES = "departures";

    static Quest of(Traveller traveller) {
        Errand errand = traveller.bulletin.errandOf(traveller.id());
        if (errand != null) {
            return new Quest(List.of(), "", errand);
        }
        StepSpec step = traveller.step();
        return switch (step.getKind()) {
            case USE -> new Quest(List.of(), step.getOffer(), null);
            case BOARD -> new Quest(List.of(), DEPARTURES, null);
            case ROAM -> new Quest(List.of(traveller.agents.goal[traveller.row]), "", null);
            default -> new Quest(step.getAreasList(), "", null);
        };
    }

    /** A number that changes whenever the quest does. */
    static int purpose(Traveller traveller) {
        Errand errand = traveller.bulletin.errandOf(traveller.id());
        if (errand != null) {
            return -2 - errand.getTick();
        }
        boolean roams = traveller.step().getKind() == StepSpec.Kind.ROAM;
        return traveller.agents.step[traveller.row] + (roams ? traveller.agents.goal[traveller.row] << 12 : 0);
    }

    boolean isShownBy(ObservableSpec sign) {
        return sign.getOffersList().contains(offer) || areas.stream().anyMatch(sign.getAreasList()::contains);
    }
}
