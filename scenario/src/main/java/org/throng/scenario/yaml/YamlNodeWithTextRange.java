package org.throng.scenario.yaml;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * A value of a YAML text with the place where it is written. A map's children are its keys and values in turn.
 *
 * @param start after its anchor, if it has one
 * @param target what an alias stands for
 */
record YamlNodeWithTextRange(
        Kind kind,
        int start,
        int end,
        int line,
        boolean isFlow,
        String scalar,
        List<YamlNodeWithTextRange> children,
        @Nullable YamlNodeWithTextRange target) {
    private static final Pattern PROPERTIES = Pattern.compile("(?:[&!][^\\s,\\[\\]{}]*+(?:\\s++(?:#.*+)?+)*+)*+");
    private static final String MERGE = "<<";

    enum Kind {
        SCALAR,
        LIST,
        MAP,
        ALIAS
    }

    /** Of a text that {@link Yaml#parse} has accepted. */
    static YamlNodeWithTextRange of(String text) {
        return new Reader(text).root();
    }

    YamlNodeWithTextRange resolved() {
        return target == null ? this : target;
    }

    boolean isEmpty() {
        return kind == Kind.SCALAR && start == end;
    }

    /** The position among the children of the key's value; -1 if this is no map that has it. */
    int indexOf(String key) {
        for (int at = 0; kind == Kind.MAP && at < children.size(); at += 2) {
            if (children.get(at).scalar.equals(key)) {
                return at + 1;
            }
        }
        return -1;
    }

    /** As maps, lists and texts, with aliases and merges expanded. */
    Object value() {
        if (target != null) {
            return target.value();
        } else if (kind != Kind.MAP) {
            return kind == Kind.LIST
                    ? children.stream().map(YamlNodeWithTextRange::value).toList()
                    : scalar;
        }
        Map<Object, Object> entries = new LinkedHashMap<>();
        for (int at = 0; at < children.size(); at += 2) {
            Object value = children.get(at + 1).value();
            if (!children.get(at).scalar.equals(MERGE)) {
                entries.put(children.get(at).scalar, value);
                continue;
            }
            for (Object base : value instanceof List<?> bases ? bases : List.of(value)) {
                if (base instanceof Map<?, ?> inherited) {
                    inherited.forEach(entries::putIfAbsent);
                }
            }
        }
        return entries;
    }

    private static final class Reader {
        private final String text;
        private final Iterator<Event> events;
        private final Map<String, YamlNodeWithTextRange> anchors = new HashMap<>();

        Reader(String text) {
            this.text = text;
            LoaderOptions options = new LoaderOptions();
            options.setCodePointLimit(Integer.MAX_VALUE);
            String yaml = text.stripLeading().startsWith("{") ? text.replace('\t', ' ') : text;
            events = new org.yaml.snakeyaml.Yaml(options)
                    .parse(new StringReader(yaml))
                    .iterator();
        }

        YamlNodeWithTextRange root() {
            Event event = events.next();
            while (!(event instanceof NodeEvent)) {
                event = events.next();
            }
            return read(event);
        }

        /** The parser counts code points. */
        private int offset(Mark mark) {
            return text.offsetByCodePoints(0, mark.getIndex());
        }

        private YamlNodeWithTextRange read(Event event) {
            int start = offset(event.getStartMark());
            int end = offset(event.getEndMark());
            int line = event.getStartMark().getLine() + 1;
            String anchor = ((NodeEvent) event).getAnchor();
            if (event instanceof AliasEvent) {
                return new YamlNodeWithTextRange(
                        Kind.ALIAS, start, end, line, true, "", List.of(), anchors.get(anchor));
            }
            Matcher properties = PROPERTIES.matcher(text).region(start, end);
            start = properties.lookingAt() ? properties.end() : start;
            YamlNodeWithTextRange span;
            if (event instanceof ScalarEvent scalar) {
                while (end > start && Character.isWhitespace(text.charAt(end - 1))) {
                    end--;
                }
                span = new YamlNodeWithTextRange(
                        Kind.SCALAR, start, end, line, true, scalar.getValue(), List.of(), null);
            } else {
                span = collection((CollectionStartEvent) event, start, line);
            }
            if (anchor != null) {
                anchors.put(anchor, span);
            }
            return span;
        }

        private YamlNodeWithTextRange collection(CollectionStartEvent opening, int start, int line) {
            List<YamlNodeWithTextRange> children = new ArrayList<>();
            Event event = events.next();
            for (; event instanceof NodeEvent; event = events.next()) {
                children.add(read(event));
            }
            Kind kind = opening instanceof MappingStartEvent ? Kind.MAP : Kind.LIST;
            // The parser puts a block's end after the comments that follow it. Here it ends with its last line.
            int end = opening.isFlow()
                    ? offset(event.getEndMark())
                    : text.indexOf('\n', children.get(children.size() - 1).end);
            end = end < 0 ? text.length() : end;
            return new YamlNodeWithTextRange(kind, start, end, line, opening.isFlow(), "", children, null);
        }
    }
}
