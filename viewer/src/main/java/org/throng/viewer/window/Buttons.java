package org.throng.viewer.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.shape.SVGPath;

/** Makes buttons, and keeps lit those whose choice is on. The choices live in {@link ViewerState}, so keys and buttons agree. */
final class Buttons {
    private static final PseudoClass ON = PseudoClass.getPseudoClass("on");

    private final List<Runnable> lamps = new ArrayList<>();

    Button plain(String text, Runnable action) {
        Button button = new Button(text);
        // An underscore in a user's name is no shortcut.
        button.setMnemonicParsing(false);
        button.setFocusTraversable(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    Button lit(String text, BooleanSupplier on, Runnable action) {
        Button button = plain(text, action);
        lamps.add(() -> button.pseudoClassStateChanged(ON, on.getAsBoolean()));
        return button;
    }

    /** Shows an SVG path, and its name as a tip. */
    Button icon(String name, String path, Runnable action) {
        Button button = plain("", action);
        SVGPath icon = new SVGPath();
        icon.setContent(path);
        icon.getStyleClass().add("icon");
        button.setGraphic(icon);
        button.setTooltip(new Tooltip(name));
        button.setAccessibleText(name);
        button.getStyleClass().add("square");
        return button;
    }

    void refresh() {
        lamps.forEach(Runnable::run);
    }
}
