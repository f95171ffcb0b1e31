package org.throng.viewer.window;

import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import org.throng.proto.PopulationSpec;
import org.throng.proto.Steered;
import org.throng.proto.WorldSpec;
import org.throng.recording.frames.Frame;
import org.throng.viewer.picture.Choices;
import org.throng.viewer.picture.Shot;

/** Who the picked person is, and what they are doing. */
final class PersonCard extends GridPane {
    private final Buttons buttons = new Buttons();
    private final Label name = Words.label("", "card-title");
    private final Label state;
    private final Label speed;
    private final Label goal;
    private final Label population;

    PersonCard(Session session) {
        setId("person");
        getStyleClass().add("card");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        add(name, 0, 0, 2, 1);
        state = row("State");
        speed = row("Speed");
        goal = row("Goal");
        population = row("Population");
        add(buttons.lit("Follow", session::following, session::toggleFollowing), 0, getRowCount(), 2, 1);
    }

    private Label row(String heading) {
        Label value = new Label();
        value.setPrefWidth(130);
        addRow(getRowCount(), Words.label(heading, "quiet"), value);
        return value;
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

    void refresh(Shot shot) {
        setVisible(shot.choices().pickedId() != Choices.NOBODY);
        if (!isVisible()) {
            return;
        }
        Frame frame = shot.frame();
        WorldSpec world = shot.plan().world();
        int person = shot.picked();
        boolean here = person >= 0;
        PopulationSpec own = populationOf(world, shot.choices().pickedId());
        if (own.hasSteered()) {
            boolean isBird = own.getSteered().getLook() == Steered.Look.BIRD;
            name.setText((isBird ? "Bird " : "Fish ") + shot.choices().pickedId());
            state.setText(!here ? "caught" : isBird ? "flying" : "swimming");
        } else {
            name.setText("Person " + shot.choices().pickedId());
            state.setText(here ? frame.activity(person).label() : "not on the floor");
        }
        speed.setText(
                here
                        ? String.format(
                                Locale.ROOT,
                                "%.2f m/s",
                                shot.moment().span().motion.speed(person))
                        : "–");
        goal.setText(
                here && frame.goal(person) >= 0
                        ? world.getAreas(frame.goal(person)).getName()
                        : "–");
        population.setText(here ? world.getPopulations(frame.population(person)).getName() : "–");
        buttons.refresh();
    }
}
