package org.throng.viewer.window;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.FrameColumn;
import org.throng.proto.MindView;
import org.throng.proto.PopulationSpec;
import org.throng.proto.ProfileSpec;
import org.throng.proto.RecordedValue;
import org.throng.proto.RecordedValues;
import org.throng.proto.Steered;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.playback.PickedTravellerKnowledge;

/** Who the picked person is, what they are doing and, of a traveller, what they intend. */
final class PersonCard extends InfoCard {
    private static final String NONE = "–";

    private final ViewerState viewerState;
    private final Buttons buttons = new Buttons();
    private final Button send;

    PersonCard(ViewerState viewerState) {
        super("person");
        this.viewerState = viewerState;
        send = buttons.lit("Send to…", viewerState::sending, viewerState::toggleSending);
        getChildren()
                .add(new HBox(5, buttons.lit("Follow", viewerState::following, viewerState::toggleFollowing), send));
    }

    private static PopulationSpec populationOf(WorldSpec world, int id) {
        int lastId = 0;
        for (PopulationSpec population : world.getPopulationsList()) {
            lastId += population.getCount();
            if (id >= 1 && id <= lastId) {
                return population;
            }
        }
        return PopulationSpec.getDefaultInstance();
    }

    void refresh(SceneState scene) {
        int id = scene.options().pickedId();
        setVisible(id != DisplayOptions.NOBODY);
        if (!isVisible()) {
            return;
        }
        WorldSpec world = scene.plan().world();
        int person = scene.picked();
        PopulationSpec own = populationOf(world, id);
        boolean isBird = own.getSteered().getLook() == Steered.Look.BIRD;
        Map<String, String> facts = new LinkedHashMap<>();
        if (own.hasSteered()) {
            facts.put("State", person < 0 ? "caught" : isBird ? "flying" : "swimming");
        } else {
            facts.put(
                    "State",
                    person < 0
                            ? "not on the floor"
                            : scene.frame().activity(person).label());
        }
        if (person >= 0) {
            describe(scene, person, facts);
        }
        PickedTravellerKnowledge knowledge = scene.moment().interval().knowledge;
        if (knowledge != null && knowledge.view().getId() == id) {
            describe(world.getFacilities(), knowledge.view(), facts);
        }
        show((own.hasSteered() ? (isBird ? "Bird " : "Fish ") : "Person ") + id, facts);
        offer(send, viewerState.orders.arePossible() && !own.hasSteered());
        buttons.refresh();
    }

    private static void describe(SceneState scene, int person, Map<String, String> facts) {
        Frame frame = scene.frame();
        WorldSpec world = scene.plan().world();
        PopulationSpec population = world.getPopulations(frame.population(person));
        double speed = scene.moment().interval().motion.speed(person);
        facts.put("Speed", String.format(Locale.ROOT, "%.2f m/s", speed));
        facts.put(
                "Goal",
                frame.goal(person) < 0
                        ? NONE
                        : world.getAreas(frame.goal(person)).getName());
        facts.put("Population", population.getName());
        if (population.hasCompany()) {
            int group = frame.value(FrameColumn.Kind.GROUP, person);
            facts.put("Group", group == 0 ? "alone" : Integer.toString(group));
        }
        for (RecordedValue value : RecordedValues.of(world)) {
            int stored = frame.value(value, person);
            facts.put(
                    value.getTitle(),
                    value.getCategoriesCount() > 0
                            ? RecordedValues.text(value, stored)
                            : (WindowFormatting.rounded(RecordedValues.amount(value, stored)) + " " + value.getUnit())
                                    .strip());
        }
    }

    private static void describe(FacilitiesSpec facilities, MindView knowledge, Map<String, String> facts) {
        ProfileSpec profile = facilities.getProfiles(knowledge.getProfile());
        facts.put("Profile", profile.getName());
        facts.put(
                "Knowledge",
                profile.getKnowsThePlace()
                        ? "a regular"
                        : knowledge.getExploring() ? "a visitor, exploring" : "a visitor");
        facts.put(
                "Object",
                knowledge.getObject() < 0
                        ? NONE
                        : facilities.getObjects(knowledge.getObject()).getName());
        if (facilities.getTrainsCount() > 0) {
            facts.put(
                    "Train",
                    knowledge.getTrain() < 0
                            ? NONE
                            : WindowFormatting.departure(facilities, facilities.getTrains(knowledge.getTrain())));
        }
        if (knowledge.getVariablesCount() > 0) {
            facts.put(
                    "Variables",
                    IntStream.range(0, knowledge.getVariablesCount())
                            .mapToObj(index -> facilities.getVariables(index) + " = " + knowledge.getVariables(index))
                            .collect(Collectors.joining("\n")));
        }
    }
}
