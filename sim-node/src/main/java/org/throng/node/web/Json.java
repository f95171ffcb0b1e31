package org.throng.node.web;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Records to and from JSON. Absent values are left out, and fields that a later release has added are skipped. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder(JsonFactory.builder()
                    // A plan file is one string, and the server bounds the whole request.
                    .streamReadConstraints(StreamReadConstraints.builder()
                            .maxStringLength(Integer.MAX_VALUE)
                            .build())
                    .build())
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .build();

    private Json() {}

    public static String compact(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For files that people read. */
    public static String indented(Object value) {
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        try {
            return MAPPER.writer(new DefaultPrettyPrinter(separators)).writeValueAsString(value) + "\n";
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Throws an {@link UncheckedIOException} that says what is wrong with the text. */
    public static <T> T read(String text, Class<T> type) {
        return type.cast(read(text, MAPPER.readerFor(type)));
    }

    /** For what users write, where an unknown key or a fraction for a whole number is a mistake. */
    public static <T> T readStrictly(String text, Class<T> type) {
        return type.cast(read(
                text,
                MAPPER.readerFor(type)
                        .with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .without(DeserializationFeature.ACCEPT_FLOAT_AS_INT)));
    }

    private static Object read(String text, ObjectReader reader) {
        try {
            Object value = reader.readValue(text);
            if (value == null) {
                throw new IOException("null");
            }
            return value;
        } catch (UnrecognizedPropertyException e) {
            throw new UncheckedIOException("the key '" + e.getPropertyName() + "' is unknown", e);
        } catch (JsonMappingException e) {
            throw new UncheckedIOException(
                    e.getPath().isEmpty()
                            ? "it is not a JSON object"
                            : "'" + e.getPath().get(0).getFieldName() + "' has the wrong kind of value",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException("it is not a JSON object", e);
        }
    }
}
