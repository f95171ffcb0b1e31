package org.throng.scenario.plan.dxf;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.throng.scenario.text.TextDecoding;

/**
 * A DXF drawing, text or binary, seen from above. Layers that are off or frozen count like all others. Mistakes are
 * thrown as {@code BadInputException}, with the line but not the file. Not thread-safe.
 */
public final class Drawing {
    private final DxfFile file;
    private final BlockExpansion expansion;
    private final SortedSet<String> layers = new TreeSet<>();
    private final SortedSet<String> blocks = new TreeSet<>();

    public Drawing(byte[] content) {
        file = new DxfFile(content);
        LayerNames names = new LayerNames(
                file.variable("$DWGCODEPAGE").map(page -> page.text(3, "")).orElse(""),
                file.variable("$ACADVER").map(version -> version.text(1, "")).orElse(""));
        expansion = new BlockExpansion(file, names);
        expansion.walk(AffineTransform3D.scaling(1, 1, 1), (entity, layer, transform, copy) -> {
            layers.add(layer);
            for (BlockExpansion.Copy within = copy; within != null; within = within.outer()) {
                blocks.add(within.block());
            }
        });
    }

    /** Whether the file begins as a DXF file does. */
    public static boolean fits(byte[] content) {
        return BinaryTags.fits(content)
                || Pattern.compile("\\s*(0\\s+SECTION|999\\s)")
                        .matcher(TextDecoding.decode(Arrays.copyOf(content, 64)))
                        .lookingAt();
    }

    /** The unit that the header names. */
    public Optional<DrawingUnit> unit() {
        return file.variable("$INSUNITS").flatMap(units -> DrawingUnit.ofHeader((int) units.number(70, 0)));
    }

    public List<String> layerNames() {
        return List.copyOf(layers);
    }

    /** The blocks that are inserted somewhere and hold something. */
    public List<String> blockNames() {
        return List.copyOf(blocks);
    }

    /** Every layer that holds something, by its full name. */
    public SortedMap<String, LayerContents> layers(DrawingUnit unit) {
        SortedMap<String, LayerContents> all = new TreeMap<>();
        expansion.walk(
                toMetres(unit),
                (entity, layer, transform, copy) ->
                        all.computeIfAbsent(layer, first -> new LayerContents()).add(entity, transform, 0));
        return all;
    }

    public LayerContents layer(String name, DrawingUnit unit) {
        Set<String> wanted = LayerNames.matching(name, layers, "layer");
        LayerContents selection = new LayerContents();
        expansion.walk(toMetres(unit), (entity, layer, transform, copy) -> {
            if (wanted.contains(layer)) {
                selection.add(entity, transform, 0);
            }
        });
        return selection;
    }

    /** All copies of the block, on whatever layer. */
    public LayerContents block(String name, DrawingUnit unit) {
        Set<String> wanted = LayerNames.matching(name, blocks, "block");
        LayerContents selection = new LayerContents();
        expansion.walk(toMetres(unit), (entity, layer, transform, copy) -> {
            BlockExpansion.Copy within = copy;
            while (within != null && !wanted.contains(within.block())) {
                within = within.outer();
            }
            if (within != null) {
                selection.add(entity, transform, within.number());
            }
        });
        return selection;
    }

    /** The WIPEOUT entities of each layer that has any. */
    public SortedMap<String, LayerContents> wipeouts(DrawingUnit unit) {
        SortedMap<String, LayerContents> all = new TreeMap<>();
        expansion.walk(toMetres(unit), (entity, layer, transform, copy) -> {
            if (entity.head().is(0, "WIPEOUT")) {
                all.computeIfAbsent(layer, first -> new LayerContents()).add(entity, transform, 0);
            }
        });
        return all;
    }

    private static AffineTransform3D toMetres(DrawingUnit unit) {
        return AffineTransform3D.scaling(unit.metres(), unit.metres(), unit.metres());
    }
}
