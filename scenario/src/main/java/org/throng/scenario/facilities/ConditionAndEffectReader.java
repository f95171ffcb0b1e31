package org.throng.scenario.facilities;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.throng.proto.Rule;
import org.throng.scenario.text.SpellingSuggestions;
import org.throng.scenario.yaml.YamlFields;
import org.throng.scenario.yaml.YamlValue;

/** Reads conditions such as {@code not ticket} and effects such as {@code this.stock -= 1}, and keeps the variables' names. */
final class ConditionAndEffectReader {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\d_]*");
    private static final int MOST_VARIABLES = 32;
    private static final Pattern RULE = Pattern.compile(
            "(not\\s+)?(this\\.)?(" + NAME + ")\\s*(?:(==|!=|<=|>=|\\+=|-=|=|<|>)\\s*([+-]?\\d{1,9}))?");

    private final List<String> variables = new ArrayList<>();
    private final Set<String> given = new HashSet<>();
    private final Map<String, YamlValue> firstTested = new LinkedHashMap<>();

    List<String> variables() {
        return variables;
    }

    /** The index of a variable that something gives a value. */
    int give(String name, YamlValue place) {
        if (!NAME.matcher(name).matches()) {
            throw place.mistake("'" + name + "' cannot be a variable's name, which has only letters, digits and _");
        }
        given.add(name);
        return indexOf(name, place);
    }

    private int indexOf(String name, YamlValue place) {
        if (!variables.contains(name)) {
            if (variables.size() == MOST_VARIABLES) {
                throw place.mistake("a scenario may have at most " + MOST_VARIABLES + " variables");
            }
            variables.add(name);
        }
        return variables.indexOf(name);
    }

    /** A variable that is tested but never set is a slip of the pen, or a gate that nobody can pass. */
    void checkAllAreGiven(Map<String, YamlValue> objectOfVariable) {
        firstTested.forEach((name, place) -> {
            if (!given.contains(name)) {
                throw objectOfVariable
                        .getOrDefault(name, place)
                        .mistake("a condition tests '" + name
                                + "', which no population's 'variables' and no object's effect ever sets; "
                                + SpellingSuggestions.hint(name, new TreeSet<>(given)));
            }
        });
    }

    List<Rule> conditions(YamlFields trait, String key, List<String> settings) {
        return items(trait, key).stream()
                .map(item -> condition(item, settings, key.equals("ready")))
                .toList();
    }

    List<Rule> effects(YamlFields trait, List<String> settings) {
        return items(trait, "effect").stream()
                .map(item -> effect(item, settings))
                .toList();
    }

    private static List<YamlValue> items(YamlFields trait, String key) {
        return trait.optional(key)
                .map(value -> value.isList() ? value.list() : List.of(value))
                .orElse(List.of());
    }

    private Rule condition(YamlValue item, List<String> settings, boolean mayTestObject) {
        Matcher parts = RULE.matcher(item.text());
        if (!parts.matches()
                || (parts.group(4) != null
                        && (parts.group(1) != null || parts.group(4).matches("[+-]=")))) {
            throw item.mistake(
                    "'" + item.text() + "' is no condition; write one like 'ticket', 'not ticket' or 'money >= 3'");
        }
        if (parts.group(2) != null && !mayTestObject) {
            throw item.mistake("'needs' is about the person; a condition on the object belongs under 'ready'");
        }
        if (parts.group(2) == null) {
            firstTested.putIfAbsent(parts.group(3), item);
        }
        return subject(parts, item, settings)
                .setOperator(
                        switch (Objects.requireNonNullElse(parts.group(4), parts.group(1) == null ? "!=" : "==")) {
                            case "!=" -> Rule.Operator.UNEQUAL;
                            case "<" -> Rule.Operator.LESS;
                            case "<=" -> Rule.Operator.AT_MOST;
                            case ">" -> Rule.Operator.GREATER;
                            case ">=" -> Rule.Operator.AT_LEAST;
                            default -> Rule.Operator.EQUAL;
                        })
                .build();
    }

    private Rule effect(YamlValue item, List<String> settings) {
        Matcher parts = RULE.matcher(item.text());
        if (!parts.matches()
                || parts.group(1) != null
                || parts.group(4) == null
                || !parts.group(4).matches("[+-]?=")) {
            throw item.mistake("'" + item.text()
                    + "' is no effect; write one like 'ticket = 1', 'money -= 3' or 'this.sold += 1'");
        }
        if (parts.group(2) == null) {
            given.add(parts.group(3));
        }
        Rule.Builder rule = subject(parts, item, settings);
        return rule.setOperator(parts.group(4).equals("=") ? Rule.Operator.SET : Rule.Operator.ADD)
                .setValue(parts.group(4).equals("-=") ? -rule.getValue() : rule.getValue())
                .build();
    }

    private Rule.Builder subject(Matcher parts, YamlValue item, List<String> settings) {
        boolean ofObject = parts.group(2) != null;
        return Rule.newBuilder()
                .setOfObject(ofObject)
                .setIndex(
                        ofObject
                                ? TypeInheritanceCatalogue.text(item, item.key(), parts.group(3))
                                        .indexIn(settings, "setting")
                                : indexOf(parts.group(3), item))
                .setValue(parts.group(5) == null ? 0 : Integer.parseInt(parts.group(5)));
    }
}
