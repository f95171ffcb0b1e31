package org.throng.scenario.schema;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The JSON Schema that ships with the examples. Its parts are named by their JSON pointers. */
final class ScenarioSchema {
    /**
     * A value of a sample, with the parts of the schema that are about it.
     *
     * @param key the part that describes it
     * @param form the one among that part's alternatives that it fits
     */
    record Place(Sample sample, JsonPointer path, String key, String form) {
        JsonNode value() {
            return sample.tree().at(path);
        }

        Sample with(JsonNode value) {
            return sample.with(path, value);
        }

        @Override
        public String toString() {
            return sample + "#" + path;
        }
    }

    private final JsonNode tree;
    private final Schema validator;

    ScenarioSchema() {
        try {
            tree = new ObjectMapper().readTree(new File("../examples/scenario.schema.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        validator =
                SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(tree);
    }

    JsonNode at(String part) {
        return tree.at(part);
    }

    List<String> complaints(JsonNode scenario) {
        return validator.validate(scenario).stream().map(Object::toString).toList();
    }

    /** The names under the part's {@code properties}. */
    Set<String> keysOf(String part) {
        Set<String> keys = new TreeSet<>();
        at(part).path("properties").fieldNames().forEachRemaining(keys::add);
        return keys;
    }

    /** Every part that has {@code properties}. */
    List<String> maps() {
        return below("").filter(part -> at(part).has("properties")).toList();
    }

    private Stream<String> below(String part) {
        JsonNode node = at(part);
        Stream<String> steps = node.isArray()
                ? IntStream.range(0, node.size()).mapToObj(String::valueOf)
                : node.properties().stream().map(entry -> entry.getKey());
        return Stream.concat(Stream.of(part), steps.flatMap(step -> below(part + "/" + step)));
    }

    /** The part itself or, if it only refers to another, that one. */
    String described(String part) {
        return at(part).size() == 1 && at(part).has("$ref") ? described(target(part)) : part;
    }

    private String target(String part) {
        return at(part).path("$ref").asText().substring(1);
    }

    /** The part's alternatives, with references followed. */
    Stream<String> forms(String part) {
        JsonNode node = at(part);
        if (node.has("$ref")) {
            return forms(target(part));
        }
        return node.has("anyOf")
                ? IntStream.range(0, node.path("anyOf").size()).boxed().flatMap(k -> forms(part + "/anyOf/" + k))
                : Stream.of(part);
    }

    /** Every value of the sample, parents first. */
    List<Place> places(Sample sample) {
        List<Place> places = new ArrayList<>();
        walk(sample, JsonPointer.empty(), "", places);
        return places;
    }

    private boolean fits(JsonNode value, String part) {
        Schema schema = part.isEmpty() ? validator : validator.getSubSchema(SchemaLocation.Fragment.of("#" + part));
        return schema.validate(value).isEmpty();
    }

    private void walk(Sample sample, JsonPointer path, String part, List<Place> places) {
        JsonNode value = sample.tree().at(path);
        String form = forms(part)
                .filter(each -> fits(value, each))
                .findFirst()
                .orElseThrow(() -> new AssertionError(sample + " breaks the schema: " + complaints(sample.tree())));
        places.add(new Place(sample, path, described(part), form));
        for (int index = 0; value.isArray() && index < value.size(); index++) {
            walk(sample, path.appendIndex(index), form + "/items", places);
        }
        value.fieldNames()
                .forEachRemaining(key -> walk(
                        sample,
                        path.appendProperty(key),
                        form + (keysOf(form).contains(key) ? "/properties/" + key : "/additionalProperties"),
                        places));
    }
}
