package org.throng.viewer.picture;

import java.util.Optional;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.MindView;
import org.throng.viewer.playback.PickedTravellerKnowledge;

/** How well a traveller knows a border between navigation groups, or an object, and the colour that shows it. */
public enum KnowledgeColour {
    FRESH("Border just seen", 0x009E73),
    SEEN("Border seen", 0x0072B2),
    TOLD("Border told of", 0xCC79A7),
    IDENTIFIED("Object identified", 0x6A2A9E),
    VISIBLE("Object seen from afar", 0xE69F00);

    public final String words;
    public final int rgb;

    KnowledgeColour(String words, int rgb) {
        this.words = words;
        this.rgb = rgb;
    }

    static Optional<KnowledgeColour> ofBorder(MindView knowledge, int border) {
        if (PickedTravellerKnowledge.has(knowledge.getFresh(), border)) {
            return Optional.of(FRESH);
        }
        if (PickedTravellerKnowledge.has(knowledge.getSeen(), border)) {
            return Optional.of(SEEN);
        }
        return PickedTravellerKnowledge.has(knowledge.getTold(), border) ? Optional.of(TOLD) : Optional.empty();
    }

    static Optional<KnowledgeColour> ofObject(FacilitiesSpec facilities, MindView knowledge, int object) {
        if (facilities.getObjects(object).hasTraversable()) {
            return Optional.empty();
        }
        if (facilities.getProfiles(knowledge.getProfile()).getKnowsThePlace()
                || PickedTravellerKnowledge.has(knowledge.getObjectsIdentified(), object)) {
            return Optional.of(IDENTIFIED);
        }
        return PickedTravellerKnowledge.has(knowledge.getObjectsVisible(), object)
                ? Optional.of(VISIBLE)
                : Optional.empty();
    }
}
