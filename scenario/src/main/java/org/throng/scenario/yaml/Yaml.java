package org.throng.scenario.yaml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.TextDecoding;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.reader.ReaderException;

/** Parses YAML or JSON into {@link YamlValue}s. It builds no objects from tags, and expands aliases only so far. */
public final class Yaml {
    private static final int MOST_DEPTH = 40;
    private static final int MOST_ITEMS = 500_000;
    private static final int MOST_CHARACTERS = 16_000_000;

    private final IntFunction<String> originOfLine;
    private int items;

    private Yaml(IntFunction<String> originOfLine) {
        this.originOfLine = originOfLine;
    }

    public static YamlValue parse(String fileName, String text) {
        // JSON may be indented by tabs, and cannot have one inside a string.
        String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
        return new Yaml(line -> fileName + ":" + line).read(yaml, "scenario");
    }

    /** Parses the value of an option. */
    static YamlValue parseValue(String origin, String key, String text) {
        return new Yaml(line -> origin).read(text, key);
    }

    private YamlValue read(String text, String key) {
        if (text.length() > MOST_CHARACTERS) {
            throw mistake(1, "longer than " + MOST_CHARACTERS + " characters; put large floors into plan files");
        }
        LoaderOptions options = new LoaderOptions();
        options.setCodePointLimit(MOST_CHARACTERS);
        options.setMaxAliasesForCollections(MOST_ITEMS);
        options.setNestingDepthLimit(MOST_DEPTH);
        try {
            var parser = new org.yaml.snakeyaml.Yaml(options);
            String plain = TextDecoding.asItLooks(text);
            if (plain.length() > MOST_ITEMS) {
                count(parser.parse(new StringReader(plain)));
            }
            Node root = parser.compose(new StringReader(plain));
            if (root == null) {
                throw mistake(1, "the " + key + " is empty");
            }
            return convert(root, key, lineOf(root), 0);
        } catch (MarkedYAMLException e) {
            throw syntaxMistake(e);
        } catch (ReaderException e) {
            throw mistake(1, "this is not a text file: it holds the control character " + e.getCodePoint());
        } catch (YAMLException e) {
            throw mistake(1, "not valid YAML: " + e.getMessage());
        }
    }

    /** Before the tree is built, which for too many would fill the heap. */
    private void count(Iterable<Event> events) {
        int nodes = 0;
        for (Event event : events) {
            if (event instanceof NodeEvent && ++nodes > MOST_ITEMS) {
                throw mistake(event.getStartMark().getLine() + 1, "more than " + MOST_ITEMS + " keys and values");
            }
        }
    }

    private BadInputException syntaxMistake(MarkedYAMLException e) {
        Mark problem = e.getProblemMark();
        Mark context = e.getContextMark();
        int line = problem == null ? 1 : problem.getLine() + 1;
        if (String.valueOf(e.getProblem()).contains("(TAB)")) {
            return mistake(line, "a tab is used for indenting; YAML needs spaces");
        }
        String since = context == null || context.getLine() + 1 == line
                ? ""
                : " (" + e.getContext() + " from line " + (context.getLine() + 1) + ")";
        return mistake(line, "not valid YAML: " + e.getProblem() + since);
    }

    private YamlValue convert(Node node, String key, int line, int depth) {
        if (depth > MOST_DEPTH || ++items > MOST_ITEMS) {
            throw mistake(
                    line,
                    "more than " + MOST_DEPTH + " levels of nesting or " + MOST_ITEMS
                            + " values, with aliases expanded");
        }
        String origin = originOfLine.apply(line);
        if (node instanceof SequenceNode sequence) {
            List<YamlValue> list = new ArrayList<>();
            sequence.getValue().forEach(each -> list.add(convert(each, key, lineOf(each), depth + 1)));
            return new YamlValue(origin, key, null, list, null);
        }
        if (node instanceof MappingNode mapping) {
            return new YamlValue(origin, key, null, null, entries(mapping, depth));
        }
        return new YamlValue(origin, key, ((ScalarNode) node).getValue(), null, null);
    }

    private Map<String, YamlValue> entries(MappingNode mapping, int depth) {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        List<YamlValue> merged = new ArrayList<>();
        for (NodeTuple tuple : mapping.getValue()) {
            int line = lineOf(tuple.getKeyNode());
            if (!(tuple.getKeyNode() instanceof ScalarNode key)) {
                throw mistake(line, "a key must be a plain name");
            }
            YamlValue value = convert(tuple.getValueNode(), key.getValue(), line, depth + 1);
            if (key.getTag().equals(Tag.MERGE)) {
                merged.addAll(value.oneOrMore());
            } else if (entries.put(key.getValue(), value) != null) {
                throw mistake(line, "'" + key.getValue() + "' is given twice");
            }
        }
        merged.forEach(base -> base.named().forEach(entries::putIfAbsent));
        return entries;
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private BadInputException mistake(int line, String cause) {
        return new BadInputException(originOfLine.apply(line) + ": " + cause);
    }
}
