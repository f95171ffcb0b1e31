package org.throng.viewer.window;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.throng.proto.ObjectSpec;
import org.throng.proto.ObjectState;
import org.throng.proto.ObjectState.Direction;

/** Buttons and fields that change an object. They light up by what the log shows, not by what was asked for. */
final class ObjectControls extends VBox {
    private final AsyncOrderQueue orders;
    private Buttons buttons = new Buttons();
    private ObjectSpec object = ObjectSpec.getDefaultInstance();
    private ObjectState state = ObjectState.getDefaultInstance();
    private boolean wholeRow;

    ObjectControls(AsyncOrderQueue orders) {
        super(5);
        this.orders = orders;
    }

    void refresh(ObjectSpec picked, ObjectState now) {
        state = now;
        if (!picked.getName().equals(object.getName())) {
            object = picked;
            build();
        }
        buttons.refresh();
    }

    private void build() {
        buttons = new Buttons();
        wholeRow = false;
        HBox first = new HBox(
                5,
                buttons.lit("Open", () -> !state.getClosed(), () -> set("open", "true")),
                buttons.lit("Closed", () -> state.getClosed(), () -> set("open", "false")));
        if (!object.getRow().equals(object.getName())) {
            first.getChildren().add(buttons.lit("Whole row", () -> wholeRow, () -> wholeRow = !wholeRow));
        }
        getChildren().setAll(List.of(first));
        if (object.hasTraversable()) {
            HBox directions = new HBox(5);
            for (Direction way : List.of(Direction.FORWARD, Direction.BACKWARD, Direction.BOTH)) {
                directions
                        .getChildren()
                        .add(buttons.lit(
                                WindowFormatting.title(way),
                                () -> state.getDirection() == way,
                                () -> set("direction", way.name().toLowerCase(Locale.ROOT))));
            }
            getChildren().add(directions);
        }
        addField("duration", "duration in seconds");
        object.getSettingNamesList().forEach(setting -> addField(setting, setting));
    }

    private void addField(String setting, String prompt) {
        TextField field = new TextField();
        field.setPromptText("New " + prompt + ", and Enter");
        field.setFocusTraversable(false);
        field.setOnAction(event -> {
            set(setting, field.getText().strip());
            field.clear();
            // The keys belong to the view again.
            getScene().getRoot().requestFocus();
        });
        getChildren().add(field);
    }

    private void set(String setting, String value) {
        orders.set(wholeRow ? object.getRow() : object.getName(), setting, value);
    }
}
