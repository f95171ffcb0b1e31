package org.throng.coordinator.lockstep;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/** Names for new runs that are fit for a folder, a Kafka topic and a URL, whatever the scenario is called. */
public final class RunIds {
    private static final int MOST_NAME_LETTERS = 40;

    private RunIds() {}

    /** Such as {@code station-20260314-091500-3fa2}. */
    public static String next(String scenarioName) {
        String words = scenarioName.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String name =
                words.substring(0, Math.min(words.length(), MOST_NAME_LETTERS)).replaceAll("^-|-$", "");
        String time = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT)
                .format(LocalDateTime.now(ZoneId.systemDefault()));
        String salt =
                HexFormat.of().toHexDigits((short) ThreadLocalRandom.current().nextInt());
        return (name.isEmpty() ? "run" : name) + "-" + time + "-" + salt;
    }
}
