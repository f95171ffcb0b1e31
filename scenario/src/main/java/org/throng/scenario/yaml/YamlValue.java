package org.throng.scenario.yaml;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.proto.YamlText;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.text.TextDecoding;

/**
 * A value in a scenario, which knows where it was written. It is plain text until a reader says what it expects, so
 * YAML never guesses a type: an area named {@code no} stays a name.
 *
 * @param origin the file and line, or the option, that it came from
 * @param key what it is the value of, for messages
 */
public record YamlValue(
        String origin,
        String key,
        @Nullable String scalar,
        @Nullable List<YamlValue> items,
        @Nullable Map<String, YamlValue> entries) {
    private static final Pattern NUMBER =
            Pattern.compile("[+-]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][+-]?\\d{1,3})?");

    public BadInputException mistake(String cause) {
        return new BadInputException(remark(cause));
    }

    /** Runs the task. A mistake that it finds is given this item's place. */
    public <T> T blame(Supplier<T> task) {
        try {
            return task.get();
        } catch (BadInputException found) {
            throw mistake(String.valueOf(found.getMessage()));
        }
    }

    public String remark(String cause) {
        return origin + ": " + cause;
    }

    public boolean isMap() {
        return entries != null;
    }

    public boolean isList() {
        return items != null;
    }

    public String text() {
        if (scalar == null || scalar.isBlank()) {
            throw expected("a name or text");
        }
        return scalar.strip();
    }

    /** One of the words, in any letter case. Returns it as listed. */
    public String oneOf(Collection<String> words) {
        return oneOf(words, "");
    }

    /** The same, with advice that follows an unknown word in the message. */
    public String oneOf(Collection<String> words, String advice) {
        return words.stream()
                .filter(text()::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> mistake("unknown " + key + " '" + text() + "'" + advice + "; "
                        + SpellingSuggestions.hint(text(), words)));
    }

    public boolean flag() {
        return List.of("true", "yes").contains(oneOf(List.of("true", "false", "yes", "no")));
    }

    /** Text that stands in this one's place. */
    public YamlValue withText(String text) {
        return new YamlValue(origin, key, text, null, null);
    }

    /** This map with the key, in whatever letter case it was written, given another value or none. */
    public YamlValue with(String name, @Nullable YamlValue value) {
        Map<String, YamlValue> changed = new LinkedHashMap<>(named());
        changed.keySet().removeIf(name::equalsIgnoreCase);
        if (value != null) {
            changed.put(name, value);
        }
        return new YamlValue(origin, key, null, null, changed);
    }

    /** The value of a key in any letter case, if this is a map that has it. */
    public Optional<YamlValue> entry(String name) {
        return entries == null
                ? Optional.empty()
                : entries.entrySet().stream()
                        .filter(entry -> entry.getKey().equalsIgnoreCase(name))
                        .map(Map.Entry::getValue)
                        .findFirst();
    }

    /** On one line of YAML. */
    public String inline() {
        if (items != null) {
            return items.stream().map(YamlValue::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        return entries == null
                ? YamlText.word(text())
                : entries.entrySet().stream()
                        .map(entry -> YamlText.word(entry.getKey()) + ": "
                                + entry.getValue().inline())
                        .collect(Collectors.joining(", ", "{", "}"));
    }

    /** The position of this name among the names of things of a kind. */
    public int indexIn(List<String> names, String kind) {
        int index = names.indexOf(text());
        if (index < 0) {
            throw mistake(
                    "there is no " + kind + " named '" + text() + "'; " + SpellingSuggestions.hint(text(), names));
        }
        return index;
    }

    /** A number within the bounds, both included. */
    public double number(double least, double most) {
        double value = decimal().doubleValue();
        if (value < least || value > most) {
            throw mistake("'" + key + "' must be between " + plain(least) + " and " + plain(most) + ", not " + text());
        }
        return value;
    }

    public long whole(long least, long most) {
        BigDecimal value = decimal();
        if (value.stripTrailingZeros().scale() > 0) {
            throw expected("a whole number");
        }
        if (text().matches("[1-9]\\d{0,2}\\.000")) {
            throw expected("a whole number, with no point between its thousands");
        }
        if (value.compareTo(BigDecimal.valueOf(least)) < 0 || value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw mistake("'" + key + "' must be between " + least + " and " + most + ", not " + text());
        }
        return value.longValueExact();
    }

    private BigDecimal decimal() {
        if (scalar == null || !NUMBER.matcher(scalar.strip()).matches()) {
            boolean comma = scalar != null && scalar.strip().matches("[+-]?\\d+,\\d+");
            throw expected(comma ? "a number with a decimal point and no comma" : "a number");
        }
        return new BigDecimal(scalar.strip());
    }

    public static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    public List<YamlValue> list() {
        if (items == null) {
            throw expected("a list");
        }
        return items;
    }

    /** A list of exactly so many; {@code form} shows what they are. */
    public List<YamlValue> list(int size, String form) {
        if (items == null || items.size() != size) {
            throw expected(form);
        }
        return items;
    }

    /** A list that is not empty, or a single value that stands for a list of one. */
    public List<YamlValue> oneOrMore() {
        if (items != null && items.isEmpty()) {
            throw mistake("'" + key + "' is an empty list");
        }
        return items == null ? List.of(this) : items;
    }

    /** A map whose keys are names of the user's choosing, in the order written. */
    public Map<String, YamlValue> named() {
        if (entries == null) {
            throw expected("a map of 'key: value' pairs");
        }
        return entries;
    }

    /** The entries in order of name, so that the order in which they were written decides nothing. */
    public SortedMap<String, YamlValue> byName() {
        return new TreeMap<>(named());
    }

    /** A map that has no keys but these. */
    public YamlFields fields(String... known) {
        return new YamlFields(this, List.of(known));
    }

    private BadInputException expected(String what) {
        String found;
        if (items != null) {
            found = "a list of " + items.size();
        } else if (entries != null) {
            found = "a map";
        } else if (scalar == null || scalar.isBlank()) {
            found = "empty";
        } else {
            found = TextDecoding.quote(scalar.replace('\n', ' '));
        }
        return mistake("'" + key + "' must be " + what + ", but is " + found);
    }
}
