package org.throng.viewer.window;

import java.util.Locale;
import javafx.scene.control.Label;

/** How the window writes things. */
final class Words {
    private Words() {}

    /** 75.3 seconds are 1:15.3. */
    static String clock(double seconds) {
        long tenths = (long) (seconds * 10 + 1e-6);
        return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** WIREFRAME is Wireframe. */
    static String title(Enum<?> constant) {
        return constant.name().charAt(0) + constant.name().substring(1).toLowerCase(Locale.ROOT);
    }

    static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }
}
