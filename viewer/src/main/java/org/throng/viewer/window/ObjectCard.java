package org.throng.viewer.window;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.control.Label;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.viewer.picture.DisplayOptions;
import org.throng.viewer.picture.SceneState;
import org.throng.viewer.scenery.ObjectScenery;

/** The picked object's state and settings, and on a live run the means to change them. */
final class ObjectCard extends InfoCard {
    private static final int DEPARTURES = 5;

    private final AsyncOrderQueue orders;
    private final ObjectControls controls;
    private final Label hint = WindowFormatting.label("To change it, give view --cluster URL", "quiet");

    ObjectCard(AsyncOrderQueue orders) {
        super("object");
        this.orders = orders;
        controls = new ObjectControls(orders);
        getChildren().addAll(controls, hint);
    }

    void refresh(SceneState scene) {
        int index = scene.options().pickedObject();
        setVisible(index != DisplayOptions.NOTHING);
        if (!isVisible()) {
            return;
        }
        FacilitiesSpec facilities = scene.plan().world().getFacilities();
        ObjectSpec object = facilities.getObjects(index);
        ObjectState state = ObjectScenery.stateOf(scene.frame(), index);
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Type", object.getType());
        facts.put("State", state.getClosed() ? "closed" : state.getUser() == 0 ? "open" : "serves " + state.getUser());
        if (object.hasTraversable()) {
            facts.put("Direction", state.getDirection().name().toLowerCase(Locale.ROOT));
        }
        if (object.getLinesCount() > 0) {
            facts.put("Queue", WindowFormatting.count(state.getWaiting() + (long) state.getWaitingBackward()));
        }
        facts.put(object.hasUsable() ? "Served" : "Read", WindowFormatting.count(state.getServed()));
        facts.put("Duration", state.hasSeconds() ? state.getSeconds() + " s" : "as in the scenario");
        for (int setting = 0; setting < state.getSettingsCount(); setting++) {
            facts.put(object.getSettingNames(setting) + " =", Integer.toString(state.getSettings(setting)));
        }
        if (object.getObservable().getShowsDepartures()) {
            facts.put("Departures", departures(facilities, scene.moment().seconds()));
        }
        show(object.getName(), facts);
        controls.refresh(object, state);
        offer(controls, orders.arePossible());
        offer(hint, orders.lackOperator());
    }

    private static String departures(FacilitiesSpec facilities, double seconds) {
        return facilities.getTrainsList().stream()
                .filter(train -> train.getTakesPassengers() && train.getDepartsSeconds() > seconds)
                .limit(DEPARTURES)
                .map(train -> WindowFormatting.departure(facilities, train))
                .collect(Collectors.joining("\n"));
    }
}
