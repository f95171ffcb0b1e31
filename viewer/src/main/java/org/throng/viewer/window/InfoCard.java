package org.throng.viewer.window;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;

/** A panel about what is picked: a title, facts, and below them whatever can be done. */
class InfoCard extends VBox {
    private final Label title = WindowFormatting.label("", "card-title");
    private final GridPane facts = new GridPane();
    private final List<Label> values = new ArrayList<>();
    private List<String> headings = List.of();

    InfoCard(String id) {
        setId(id);
        getStyleClass().add("card");
        facts.getStyleClass().add("facts");
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setVisible(false);
        getChildren().addAll(title, facts);
    }

    /** In the map's order. */
    final void show(String name, Map<String, String> byHeading) {
        title.setText(name);
        List<String> next = List.copyOf(byHeading.keySet());
        if (!next.equals(headings)) {
            headings = next;
            values.clear();
            facts.getChildren().clear();
            for (String heading : headings) {
                Label value = WindowFormatting.label("", "fact");
                facts.addRow(values.size(), WindowFormatting.label(heading, "quiet"), value);
                values.add(value);
            }
        }
        for (int row = 0; row < values.size(); row++) {
            values.get(row).setText(byHeading.get(headings.get(row)));
        }
    }

    /** A part that is not offered takes no room. */
    static void offer(Node part, boolean isOffered) {
        part.setVisible(isOffered);
        part.setManaged(isOffered);
    }
}
