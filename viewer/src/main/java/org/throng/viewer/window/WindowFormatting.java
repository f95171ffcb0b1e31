package org.throng.viewer.window;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import javafx.scene.control.Label;
import org.throng.proto.FacilitiesSpec;
import org.throng.proto.TrainSpec;

/** How the window writes things. */
final class WindowFormatting {
    private WindowFormatting() {}

    /** 75.3 seconds are 1:15.3. */
    static String clock(double seconds) {
        long tenths = (long) (seconds * 10 + 1e-6);
        return String.format(Locale.ROOT, "%d:%02d.%d", tenths / 600, tenths / 10 % 60, tenths % 10);
    }

    /** As on a departure board: 8:03:30 R 11, Coast (1), with the platform last. */
    static String departure(FacilitiesSpec facilities, TrainSpec train) {
        long second = Math.floorMod(Math.round(facilities.getStartSeconds() + train.getDepartsSeconds()), 86_400L);
        return String.format(
                Locale.ROOT,
                "%d:%02d:%02d %s, %s (%s)",
                second / 3600,
                second / 60 % 60,
                second % 60,
                train.getName(),
                train.getDestination(),
                facilities.getPlatforms(train.getPlatform()).getName());
    }

    static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** WIREFRAME is Wireframe. */
    static String title(Enum<?> constant) {
        return title(constant.name());
    }

    static String title(String word) {
        return word.isEmpty()
                ? word
                : word.substring(0, 1).toUpperCase(Locale.ROOT)
                        + word.substring(1).toLowerCase(Locale.ROOT);
    }

    /** To at most two decimals. */
    static String rounded(BigDecimal number) {
        return number.setScale(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    }

    static Label label(String text, String styleClass) {
        Label label = new Label(text);
        label.getStyleClass().add(styleClass);
        return label;
    }
}
