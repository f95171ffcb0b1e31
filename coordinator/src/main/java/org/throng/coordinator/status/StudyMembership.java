package org.throng.coordinator.status;

import java.util.stream.Stream;
import org.throng.proto.BadInputException;

/**
 * Which of a study's runs this is.
 *
 * @param name the same for all of them
 * @param label its varied values and its seed
 * @param number from 1, in the order in which they are submitted
 * @param runs how many the study has
 */
public record StudyMembership(String name, String label, int number, int runs) {
    private static final int MOST_LETTERS = 500;

    public static String shortened(String label) {
        return label.substring(0, Math.min(label.length(), MOST_LETTERS));
    }

    public void check() {
        if (Stream.of(name, label).anyMatch(text -> text == null || text.length() > MOST_LETTERS)
                || number < 1
                || number > runs) {
            throw new BadInputException("study needs a name and a label of up to " + MOST_LETTERS
                    + " letters, and a number from 1 to runs");
        }
    }
}
