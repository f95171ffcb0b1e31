package org.throng.scenario.ifc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.throng.proto.BadInputException;
import org.throng.scenario.IfcBuildingPreview;

@Timeout(120)
class ModelRefusalsTest {
    private static final String LIBRARY = MadeUpModels.library("IFC4", false).text();
    private static final Pattern TOKEN = Pattern.compile("#\\d+|-?\\d+\\.\\d*|IFC\\w+|\\$|[(),;']");
    private static final List<String> ODD = List.of(
            "$",
            "*",
            "0.",
            "-1.",
            "1.E-12",
            "1.E8",
            "1.E300",
            "5000.",
            "()",
            "(",
            ")",
            "''",
            "'",
            ".T.",
            "#0",
            "#99999999999999",
            ";",
            "/*");

    static byte[] zipped(byte[] content, int times) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            zip.putNextEntry(new ZipEntry("model.ifc"));
            for (int k = 0; k < times; k++) {
                zip.write(content);
            }
        }
        return bytes.toByteArray();
    }

    private static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static void assertRefused(byte[] model, String cause) {
        assertThatThrownBy(() -> ModelTest.load(model))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("m.ifc")
                .hasMessageContaining(cause);
    }

    @Test
    void aDamagedFileIsRefusedWithTheCause() throws IOException {
        assertRefused(new byte[0], "empty");
        assertRefused(bytes("<?xml version='1.0'?><ifcXML/>"), "ifcXML");
        assertRefused(bytes(LIBRARY.replace("'IFC4'", "'AUTOMOTIVE_DESIGN'")), "no IFC model");
        assertRefused(bytes(LIBRARY.substring(0, LIBRARY.length() / 2)), "cut short");
        assertRefused(Arrays.copyOf(zipped(bytes(LIBRARY), 1), 900), "cut short");
        assertRefused(zipped(bytes("a letter"), 1), "holds no IFC model");
        assertRefused(bytes(LIBRARY.replaceAll("(#\\d+)=IFCLOCALPLACEMENT\\(\\$", "$1=IFCLOCALPLACEMENT($1")), "cycle");
        assertRefused(new IfcText("IFC4", false).bytes(), "no floor");
    }

    @Test
    void shapesThatRepeatEachOtherEndlesslyAreGivenUp() {
        byte[] model = MadeUpModels.twoStoreys(each -> {
                    String solid = each.box(4, 4, 5, 5, 0, 2);
                    for (int depth = 0; depth < 60; depth++) {
                        solid = each.add("IFCBOOLEANRESULT(.UNION.,%s,%s)", solid, solid);
                    }
                    each.element("IFCWALL", "Doubling", "$", solid);
                })
                .bytes();
        assertThat(ModelTest.load(model).warnings()).anyMatch(line -> line.contains("corners: 'Doubling'"));
    }

    /** The property {@code fuzz.rounds} makes it longer. */
    @Test
    void aChangedModelIsReadOrRefused() {
        List<String> models = List.of(LIBRARY, MadeUpModels.shop().text());
        int read = 0;
        int rounds = Integer.getInteger("fuzz.rounds", 120);
        for (int seed = 0; seed < rounds; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String text = models.get(seed % 2);
            for (int change = random.nextInt(6); change >= 0; change--) {
                List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
                MatchResult token = tokens.get(random.nextInt(tokens.size()));
                List<MatchResult> alike = tokens.stream()
                        .filter(other -> other.group().charAt(0)
                                        == token.group().charAt(0)
                                || (other.group().contains(".") && token.group().contains(".")))
                        .toList();
                String other = random.nextInt(3) == 0
                        ? ODD.get(random.nextInt(ODD.size()))
                        : alike.get(random.nextInt(alike.size())).group();
                text = text.substring(0, token.start()) + other + text.substring(token.end());
            }
            try {
                IfcBuildingPreview.of("m.ifc", bytes(text));
                read++;
            } catch (BadInputException refused) {
                assertThat(refused).hasMessageContaining("m.ifc");
            } catch (RuntimeException crash) {
                throw new AssertionError("seed " + seed, crash);
            }
        }
        assertThat(read).isGreaterThan(rounds / 3);
    }
}
