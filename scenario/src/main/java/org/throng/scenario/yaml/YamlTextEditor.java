package org.throng.scenario.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.throng.proto.BadInputException;
import org.throng.proto.YamlText;

/**
 * A YAML text that is changed in place, so that comments, order, style and anchors stay as they are. A path is a list of
 * keys and of positions in lists. Values are maps, lists and texts.
 */
public final class YamlTextEditor {
    private static final Pattern JSON_LITERAL = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?|true|false");

    /** The lines on which an entry stands. */
    public record Place(List<Object> path, int firstLine, int lastLine) {}

    private final String fileName;
    private final String text;
    private final YamlNodeWithTextRange root;

    /** @throws BadInputException if it is not a map in YAML */
    public YamlTextEditor(String fileName, String text) {
        Yaml.parse(fileName, text).named();
        this.fileName = fileName;
        this.text = text;
        root = YamlNodeWithTextRange.of(text);
    }

    public String text() {
        return text;
    }

    public Object value() {
        return root.value();
    }

    /** Down to so many steps from the top, with each entry before its own entries. */
    public List<Place> places(int depth) {
        List<Place> places = new ArrayList<>();
        addPlaces(root, List.of(), depth, places);
        return places;
    }

    private void addPlaces(YamlNodeWithTextRange parent, List<Object> path, int depth, List<Place> places) {
        int stride = parent.kind() == YamlNodeWithTextRange.Kind.MAP ? 2 : 1;
        for (int at = 0; path.size() < depth && at < parent.children().size(); at += stride) {
            YamlNodeWithTextRange first = parent.children().get(at);
            YamlNodeWithTextRange value = parent.children().get(at + stride - 1);
            List<Object> own = Stream.concat(path.stream(), Stream.<Object>of(stride == 2 ? first.scalar() : at))
                    .toList();
            int lines = (int) text.substring(first.start(), Math.max(first.start(), value.end()))
                    .chars()
                    .filter(letter -> letter == '\n')
                    .count();
            places.add(new Place(own, first.line(), first.line() + lines));
            addPlaces(value, own, depth, places);
        }
    }

    /** With the value at the path, or with none there. What leads to it is made, and what it leaves empty is removed. */
    public YamlTextEditor with(List<Object> path, @Nullable Object value) {
        Object changed = Objects.requireNonNullElse(changed(value(), path, value), Map.of());
        return new YamlTextEditor(fileName, rewritten(root, changed));
    }

    /** With another name for the key at the path. */
    public YamlTextEditor renamed(List<Object> path, String name) {
        YamlNodeWithTextRange parent = root;
        for (Object step : path.subList(0, path.size() - 1)) {
            int at = step instanceof Integer position ? position : parent.indexOf(step.toString());
            parent = at >= 0 && at < parent.children().size()
                    ? parent.children().get(at).resolved()
                    : root;
        }
        int at = parent.indexOf(path.get(path.size() - 1).toString());
        if (at < 0) {
            throw new BadInputException("this name is not written in the scenario, so it cannot be changed");
        }
        YamlNodeWithTextRange key = parent.children().get(at - 1);
        return new YamlTextEditor(fileName, text.substring(0, key.start()) + key(name) + text.substring(key.end()));
    }

    static @Nullable Object changed(@Nullable Object old, List<Object> path, @Nullable Object value) {
        if (path.isEmpty()) {
            return value;
        }
        List<Object> rest = path.subList(1, path.size());
        if (path.get(0) instanceof Integer position) {
            List<Object> items = new ArrayList<>(old instanceof List<?> list ? list : List.of());
            int at = Math.max(0, Math.min(position, items.size()));
            Object item = changed(at < items.size() ? items.remove(at) : null, rest, value);
            Optional.ofNullable(item).ifPresent(present -> items.add(at, present));
            return items.isEmpty() ? null : items;
        }
        Map<Object, Object> entries = new LinkedHashMap<>(old instanceof Map<?, ?> map ? map : Map.of());
        entries.compute(path.get(0), (key, entry) -> changed(entry, rest, value));
        return entries.isEmpty() ? null : entries;
    }

    /** The whole text, with the span made to mean the value. */
    private String rewritten(YamlNodeWithTextRange span, Object value) {
        return text.substring(0, span.start()) + written(span, value) + text.substring(span.end());
    }

    /** What stands in the span's place. Whatever is unchanged in it is copied. */
    private String written(YamlNodeWithTextRange span, Object value) {
        if (span.value().equals(value)) {
            return text.substring(span.start(), span.end());
        } else if (span.kind() == YamlNodeWithTextRange.Kind.MAP
                && value instanceof Map<?, ?> map
                && !map.isEmpty()
                && !span.children().isEmpty()) {
            return writtenMap(span, map);
        } else if (span.kind() == YamlNodeWithTextRange.Kind.LIST
                && value instanceof List<?> list
                && !list.isEmpty()
                && !span.children().isEmpty()) {
            return writtenList(span, list);
        }
        if (span.kind() == YamlNodeWithTextRange.Kind.ALIAS
                && span.value() instanceof Map<?, ?> base
                && value instanceof Map<?, ?> map
                && map.keySet().containsAll(base.keySet())) {
            Map<Object, Object> own = new LinkedHashMap<>(map);
            own.entrySet().removeIf(entry -> entry.getValue().equals(base.get(entry.getKey())));
            return "{<<: " + text.substring(span.start(), span.end()) + ", "
                    + inline(own).substring(1);
        }
        boolean followsKey = span.isEmpty() && span.start() > 0 && text.charAt(span.start() - 1) != ' ';
        // A block list may stand level with its key, which nothing else may.
        boolean mayBeLevel = span.kind() == YamlNodeWithTextRange.Kind.LIST && !span.isFlow();
        return (mayBeLevel ? "  " : followsKey ? " " : "") + inline(value);
    }

    private String writtenMap(YamlNodeWithTextRange map, Map<?, ?> wanted) {
        Map<?, ?> old = (Map<?, ?>) map.value();
        List<Entry> entries = new ArrayList<>();
        for (int at = 0; at < map.children().size(); at += 2) {
            YamlNodeWithTextRange key = map.children().get(at);
            YamlNodeWithTextRange value = map.children().get(at + 1);
            Object now = old.containsKey(key.scalar()) ? wanted.get(key.scalar()) : value.value();
            entries.add(new Entry(
                    key.start(),
                    value.end(),
                    now == null ? null : text.substring(key.start(), value.start()) + written(value, now)));
        }
        for (Object key : old.keySet()) {
            if (!wanted.containsKey(key) && map.indexOf(key.toString()) < 0) {
                throw new BadInputException(
                        "'" + key + "' comes from an anchor; remove it there, or give it another value");
            }
        }
        List<String> added = new ArrayList<>();
        wanted.forEach((key, value) -> {
            if (map.indexOf(key.toString()) < 0 && !value.equals(old.get(key))) {
                added.add(key(key) + ":"
                        + (map.start() == root.start() && !map.isFlow() ? section(value) : " " + inline(value)));
            }
        });
        return joined(map, entries, added);
    }

    /** A new section has a line for each of its entries. */
    private String section(Object value) {
        String indent = "\n" + " ".repeat(column(root.start()) + 2);
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            return map.entrySet().stream()
                    .map(entry -> indent + key(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining());
        }
        return value instanceof List<?> list && !list.isEmpty()
                ? list.stream().map(item -> indent + "- " + inline(item)).collect(Collectors.joining())
                : " " + inline(value);
    }

    private String writtenList(YamlNodeWithTextRange list, List<?> wanted) {
        List<Entry> entries = new ArrayList<>();
        int next = 0;
        int surplus = list.children().size() - wanted.size();
        int previousEnd = list.start();
        for (YamlNodeWithTextRange item : list.children()) {
            int start = itemStart(previousEnd, item, list.isFlow(), entries.isEmpty());
            boolean isRemoved =
                    surplus > 0 && (next == wanted.size() || !item.value().equals(wanted.get(next)));
            surplus -= isRemoved ? 1 : 0;
            entries.add(new Entry(
                    start,
                    item.end(),
                    isRemoved ? null : text.substring(start, item.start()) + written(item, wanted.get(next++))));
            previousEnd = item.end();
        }
        return joined(
                list,
                entries,
                wanted.subList(next, wanted.size()).stream()
                        .map(item -> (list.isFlow() ? "" : "- ") + inline(item))
                        .toList());
    }

    /** At its dash, or else at its anchor if it has one. */
    private int itemStart(int from, YamlNodeWithTextRange item, boolean isFlow, boolean isFirst) {
        int at = from + (isFlow && isFirst ? 1 : 0);
        while (at < item.start() && (Character.isWhitespace(text.charAt(at)) || ",#".indexOf(text.charAt(at)) >= 0)) {
            at = text.charAt(at) == '#' ? lineEnd(at) : at + 1;
        }
        return at;
    }

    /** A key with its value, or an item with its dash. It has no text if it is removed. */
    private record Entry(int start, int end, @Nullable String text) {}

    private String joined(YamlNodeWithTextRange whole, List<Entry> entries, List<String> added) {
        String separator =
                whole.isFlow() ? ", " : "\n" + " ".repeat(column(entries.get(0).start()));
        StringBuilder result =
                new StringBuilder(text.substring(whole.start(), entries.get(0).start()));
        boolean isAnyKept = false;
        int previousEnd = entries.get(0).start();
        for (Entry entry : entries) {
            // In a block, a comment at the end of an entry's line belongs to it.
            int end = whole.isFlow() ? entry.end() : lineEnd(entry.end());
            String before = text.substring(previousEnd, entry.start());
            if (entry.text() != null) {
                result.append(isAnyKept ? before : whole.isFlow() ? "" : before.stripLeading())
                        .append(entry.text())
                        .append(text, entry.end(), end);
                isAnyKept = true;
            } else if (isAnyKept && !whole.isFlow()) {
                result.append(before.stripTrailing());
            }
            previousEnd = end;
        }
        for (String entry : added) {
            result.append(isAnyKept ? separator : "").append(entry);
            isAnyKept = true;
        }
        return result.append(text, previousEnd, whole.end()).toString();
    }

    private int column(int offset) {
        return offset - text.lastIndexOf('\n', offset - 1) - 1;
    }

    private int lineEnd(int offset) {
        int end = text.indexOf('\n', offset);
        return end < 0 ? text.length() : end;
    }

    private boolean isJson() {
        return text.stripLeading().matches("(?s)\\{\\s*\".*");
    }

    private String key(Object name) {
        String word = YamlText.word(name.toString());
        return isJson() && !word.startsWith("\"") ? '"' + word + '"' : word;
    }

    private String inline(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> key(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (value instanceof List<?> list) {
            return list.stream().map(this::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        String word = value.toString();
        if (JSON_LITERAL.matcher(word).matches()) {
            return word;
        }
        return isJson() || !word.isEmpty()
                ? key(word).replaceAll("\\\\x(\\p{XDigit}{2})", isJson() ? "\\\\u00$1" : "$0")
                : "\"\"";
    }
}
