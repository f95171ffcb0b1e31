package org.throng.scenario.plan.dxf;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.throng.proto.BadInputException;
import org.throng.scenario.text.TextDecoding;
import org.throng.scenario.text.Wildcards;

/** The names of layers and blocks: how they are encoded, and when two are the same. */
public final class LayerNames {
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+([0-9A-Fa-f]{4})");
    private static final Pattern XREF_MARK = Pattern.compile("\\||\\$\\d{1,4}\\$");
    private static final int MOST_LISTED = 100;

    private static final String FIRST_IN_UNICODE = "AC1021";
    private static final Pattern EAST_ASIAN_ESCAPE = Pattern.compile("\\\\M\\+([1-5])([0-9A-Fa-f]{4})");
    private static final List<String> EAST_ASIAN_PAGES =
            List.of("windows-31j", "x-windows-950", "x-windows-949", "x-Johab", "GBK");

    private final boolean isBeforeUnicode;
    private final Charset codePage;
    private final Map<String, String> decoded = new HashMap<>();

    /** As the header has them, such as ANSI_1252 and AC1018. */
    LayerNames(String codePage, String version) {
        isBeforeUnicode = version.compareTo(FIRST_IN_UNICODE) < 0;
        String number = codePage.replaceAll("\\D", "");
        String name = codePage.toUpperCase(Locale.ROOT);
        this.codePage = Stream.of(
                        name.startsWith("ISO") ? name : "", "windows-" + number, "ms" + number, "cp" + number, name)
                .filter(charset -> charset.matches("[A-Za-z][\\w-]{2,20}") && Charset.isSupported(charset))
                .findFirst()
                .map(Charset::forName)
                .orElse(Charset.forName("windows-1252"));
    }

    /** Files are UTF-8 since R2007. Older ones that are valid as UTF-8 were saved so, whatever their header says. */
    String decode(String raw) {
        return decoded.computeIfAbsent(raw, unknown -> {
            byte[] bytes = raw.getBytes(StandardCharsets.ISO_8859_1);
            String text;
            try {
                text = StandardCharsets.UTF_8
                        .newDecoder()
                        .decode(ByteBuffer.wrap(bytes))
                        .toString();
            } catch (CharacterCodingException notUtf8) {
                text = new String(bytes, codePage);
            }
            // An East Asian letter of two bytes can pass for a rare one in UTF-8, where such letters have three.
            if (isBeforeUnicode
                    && codePage.canEncode()
                    && codePage.newEncoder().maxBytesPerChar() == 2
                    && text.chars().allMatch(letter -> letter < 0x800)) {
                text = new String(bytes, codePage);
            }
            text = EAST_ASIAN_ESCAPE
                    .matcher(text)
                    .replaceAll(escape -> Matcher.quoteReplacement(new String(
                            HexFormat.of().parseHex(escape.group(2)),
                            Charset.forName(EAST_ASIAN_PAGES.get(Integer.parseInt(escape.group(1)) - 1)))));
            return TextDecoding.asItLooks(ESCAPE.matcher(text)
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))))
                    .replaceAll("\\p{Cc}", "?"));
        });
    }

    /** Without the prefix that an attached ({@code plan|WALL}) or bound ({@code plan$0$WALL}) drawing gives it. */
    public static String withoutPrefix(String name) {
        return name.substring(XREF_MARK
                .matcher(name)
                .results()
                .mapToInt(mark -> mark.end())
                .max()
                .orElse(0));
    }

    /** The names that the user's name stands for, regardless of letter case and prefix, or as a pattern. */
    public static Set<String> matching(String wanted, Collection<String> names, String kind) {
        Set<String> found = names.stream()
                .filter(name -> isSame(name, wanted) || isSame(withoutPrefix(name), wanted))
                .collect(Collectors.toCollection(TreeSet::new));
        if (found.isEmpty() && Wildcards.areIn(wanted)) {
            names.stream()
                    .filter(name -> Wildcards.match(wanted, name) || Wildcards.match(wanted, withoutPrefix(name)))
                    .forEach(found::add);
        }
        if (found.isEmpty()) {
            throw new BadInputException(
                    "the drawing has nothing in a " + kind + " named '" + wanted + "'; " + listed(names, kind));
        }
        return found;
    }

    /** The end of a message: the names that the user can choose from. */
    public static String listed(Collection<String> names, String kind) {
        List<String> known = names.stream()
                .map(LayerNames::withoutPrefix)
                .distinct()
                .sorted()
                .toList();
        return (known.isEmpty() ? "it has no " + kind + "s" : "its " + kind + "s are: ")
                + known.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (known.size() > MOST_LISTED ? ", ... ('throng init' lists all)" : "");
    }

    private static boolean isSame(String first, String second) {
        return Normalizer.normalize(first, Normalizer.Form.NFC)
                .equalsIgnoreCase(Normalizer.normalize(second, Normalizer.Form.NFC));
    }
}
