package org.throng.scenario.schema;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.throng.engine.flocking.steering.SteeringCatalogue;
import org.throng.proto.BadInputException;
import org.throng.proto.WorldSpec;
import org.throng.scenario.schema.ScenarioSchema.Place;

/** Holds the schema against the readers, whose refusals tell which keys, words and numbers they take. */
class SchemaTest {
    /** Too unlike any name for a "did you mean". */
    private static final TextNode UNKNOWN = TextNode.valueOf("zzzzzzzzzzzz");

    private static final Pattern KNOWN = Pattern.compile("'z+'(?: \\(.*\\))?; known here: (.*)");
    private static final Pattern BOUNDS = Pattern.compile("(?:between|from) (\\S+) (?:and|to) (\\S+), not");

    /** It needs a plugin. */
    private static final Set<String> UNUSED = Set.of("/definitions/objectType/properties/plugin");

    private static final ScenarioSchema SCHEMA = new ScenarioSchema();
    private static final List<Place> PLACES =
            Sample.all().stream().map(SCHEMA::places).flatMap(List::stream).toList();

    private final SoftAssertions softly = new SoftAssertions();

    @Test
    void itIsOfDraft7() {
        assertThat(SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                        .getSchema(SchemaLocation.of(SpecificationVersion.DRAFT_7.getDialectId()))
                        .validate(SCHEMA.at("")))
                .isEmpty();
    }

    @Test
    void everyExampleIsValid() {
        assertThat(Sample.in("../examples"))
                .isNotEmpty()
                .allSatisfy(
                        example -> assertThat(SCHEMA.complaints(example.tree())).isEmpty());
    }

    @Test
    void everyKeyIsDescribedAndUsedByASample() {
        List<String> keys = SCHEMA.maps().stream()
                .flatMap(map -> SCHEMA.keysOf(map).stream().map(key -> SCHEMA.described(map + "/properties/" + key)))
                .distinct()
                .toList();
        assertThat(keys).allMatch(key -> SCHEMA.at(key).has("description"));
        assertThat(keys.stream().filter(key -> PLACES.stream().map(Place::key).noneMatch(key::equals)))
                .containsExactlyInAnyOrderElementsOf(UNUSED);
        assertThat(SCHEMA.maps()).isSubsetOf(PLACES.stream().map(Place::form).toList());
    }

    @Test
    void everyMapHasTheKeysOfItsReader() {
        for (Place place : PLACES) {
            if (SCHEMA.at(place.form()).path("additionalProperties").isBoolean()) {
                Set<String> keys = SCHEMA.keysOf(place.form());
                keys.remove("$schema");
                Sample odd = withKey(place, UNKNOWN.asText());
                softly.assertThat(known(odd).stream().filter(key -> keys.contains(key) || !isOfAnotherKind(place, key)))
                        .as("%s", place)
                        .containsExactlyInAnyOrderElementsOf(keys);
                softly.assertThat(SCHEMA.complaints(odd.tree())).as("%s", place).isNotEmpty();
            }
        }
        softly.assertAll();
    }

    @Test
    void everyBehaviourIsOffered() {
        assertThat(SteeringCatalogue.all().keySet().stream().filter(name -> !name.equals("orbit")))
                .containsExactlyInAnyOrderElementsOf(SCHEMA.keysOf("/definitions/steering"));
    }

    @Test
    void theWordsAreThoseOfTheReaders() {
        for (Place place : PLACES) {
            List<String> words = SCHEMA.at(place.form())
                    .path("enum")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
            if (!words.isEmpty()) {
                softly.assertThat(known(place.with(UNKNOWN)).stream()
                                .filter(word -> words.contains(word) || !isListedElsewhere(place, word)))
                        .as("%s", place)
                        .containsExactlyInAnyOrderElementsOf(words);
            }
        }
        softly.assertAll();
    }

    /** Where a bound depends on another key, the schema leaves it out. */
    @Test
    void theBoundsAreThoseOfTheReaders() {
        for (Place place : PLACES) {
            JsonNode form = SCHEMA.at(place.form());
            if (form.has("minimum") && form.has("maximum")) {
                String refusal = refusal(place.with(DoubleNode.valueOf(1e15)));
                Matcher bounds = BOUNDS.matcher(refusal);
                assertThat(bounds.find()).as("%s: %s", place, refusal).isTrue();
                softly.assertThat(List.of(Double.valueOf(bounds.group(1)), Double.valueOf(bounds.group(2))))
                        .as("%s", place)
                        .containsExactly(
                                form.path("minimum").asDouble(),
                                form.path("maximum").asDouble());
            }
        }
        softly.assertAll();
    }

    /** At the first use of each key, since later ones may inherit from a type or a role. */
    @Test
    void aDefaultEqualsLeavingTheKeyOut() {
        Set<String> seen = new HashSet<>();
        for (Place place : PLACES) {
            JsonNode standard = SCHEMA.at(place.key()).path("default");
            if (!standard.isMissingNode() && seen.add(place.key())) {
                softly.assertThat(world(place.with(standard)).equals(world(place.with(MissingNode.getInstance()))))
                        .as("%s is %s by default", place, standard)
                        .isTrue();
            }
        }
        softly.assertAll();
    }

    private static Sample withKey(Place map, String key) {
        return map.sample().with(map.path().appendProperty(key), UNKNOWN);
    }

    /** Readers of links, commands and walking list the keys of all kinds, and then refuse those of other kinds. */
    private static boolean isOfAnotherKind(Place map, String key) {
        String refusal = refusal(withKey(map, key));
        return refusal.contains("unknown key '" + key + "'")
                || refusal.endsWith("none is defined")
                || refusal.endsWith("cannot both be given");
    }

    /** As a kind with a map of its own in the schema, or as a type or profile that the sample defines. */
    private static boolean isListedElsewhere(Place place, String word) {
        JsonNode sample = place.sample().tree();
        return SCHEMA.at("").findValuesAsText("const").contains(word)
                || sample.path("objectTypes").has(word)
                || sample.path("profiles").has(word);
    }

    private static WorldSpec world(Sample sample) {
        return sample.load().world().spec().toBuilder()
                .clearScenarioText()
                .clearAssumptions()
                .build();
    }

    /** A list that ends in "..." has outgrown what {@code Spelling} shows. */
    private static List<String> known(Sample odd) {
        String refusal = refusal(odd);
        Matcher known = KNOWN.matcher(refusal);
        return known.find() ? List.of(known.group(1).split(", ")) : List.of(refusal);
    }

    private static String refusal(Sample sample) {
        try {
            sample.load();
            return "accepted";
        } catch (BadInputException refused) {
            return String.valueOf(refused.getMessage());
        }
    }
}
