package org.throng.scenario.plan.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Walks through all that a drawing shows, with each block in every place where it is inserted. */
final class BlockExpansion {
    static final int DEEPEST_NESTING = 32;
    static final int MOST_ENTITIES = 2_000_000;

    /** One copy of a block, inside the copy of another or directly in the drawing. */
    record Copy(String block, int number, @Nullable Copy outer) {}

    /** Receives the entities. An INSERT comes only if its block is missing or lies in another file. */
    interface Visitor {
        void visit(DxfEntity entity, String layer, AffineTransform3D transform, @Nullable Copy copy);
    }

    private record Size(double entities, int depth) {}

    private final DxfFile file;
    private final LayerNames names;
    private final Map<String, Size> sizes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private int copies;

    /** Measures the blocks without expanding them, so that a drawing without end is refused at once. */
    BlockExpansion(DxfFile file, LayerNames names) {
        this.file = file;
        this.names = names;
        measure(file.entities(), new ArrayList<>());
    }

    private Size measure(List<DxfEntity> entities, List<String> within) {
        double count = 0;
        int depth = 0;
        for (DxfEntity entity : entities) {
            Optional<DxfFile.Block> block = isShown(entity) ? blockOf(entity) : Optional.empty();
            count++;
            if (block.isPresent()) {
                Size inner = measure(entity, block.get(), within);
                count += (double) repeats(entity, 70) * repeats(entity, 71) * (1 + inner.entities());
                depth = Math.max(depth, inner.depth() + 1);
            }
            if (count > MOST_ENTITIES) {
                throw entity.head()
                        .mistake("with its blocks expanded, the drawing has more than " + MOST_ENTITIES
                                + " entities, which is the limit");
            }
        }
        return new Size(count, depth);
    }

    private Size measure(DxfEntity insert, DxfFile.Block block, List<String> within) {
        String name = block.header().text(2, "");
        if (within.contains(name)) {
            List<String> circle = within.subList(within.indexOf(name) + 1, within.size());
            throw insert.head()
                    .mistake("block '" + names.decode(name) + "' contains itself"
                            + circle.stream()
                                    .map(other -> ", through '" + names.decode(other) + "'")
                                    .collect(Collectors.joining()));
        }
        Size size = sizes.get(name);
        if (within.size() + (size == null ? 0 : size.depth()) >= DEEPEST_NESTING) {
            throw insert.head().mistake("blocks are nested more than " + DEEPEST_NESTING + " deep, which is the limit");
        }
        if (size == null) {
            within.add(name);
            size = measure(block.entities(), within);
            within.remove(within.size() - 1);
            sizes.put(name, size);
        }
        return size;
    }

    void walk(AffineTransform3D transform, Visitor visitor) {
        walk(file.entities(), "0", transform, null, visitor);
    }

    private void walk(
            List<DxfEntity> entities,
            String outerLayer,
            AffineTransform3D transform,
            @Nullable Copy copy,
            Visitor visitor) {
        for (DxfEntity entity : entities) {
            if (!isShown(entity)) {
                continue;
            }
            // What a block has on layer 0 takes the layer on which it is inserted.
            String own = entity.text(8, "0");
            String layer = own.equals("0") || own.isEmpty() ? outerLayer : names.decode(own);
            blockOf(entity)
                    .ifPresentOrElse(
                            block -> insert(entity, block, layer, transform, copy, visitor),
                            () -> visitor.visit(entity, layer, transform, copy));
        }
    }

    private void insert(
            DxfEntity insert,
            DxfFile.Block block,
            String layer,
            AffineTransform3D outer,
            @Nullable Copy within,
            Visitor visitor) {
        Coordinate at = insert.point(10);
        Coordinate base = block.header().point(10);
        AffineTransform3D placed = outer.after(AffineTransform3D.ofPlane(insert.normal()))
                .movedBy(at.x, at.y, at.z)
                .turnedBy(insert.radians(50, 0));
        AffineTransform3D scaled = AffineTransform3D.scaling(
                        insert.number(41, 1), insert.number(42, 1), insert.number(43, 1))
                .movedBy(-base.x, -base.y, -base.z);
        String name = names.decode(block.header().text(2, ""));
        int columns = repeats(insert, 70);
        int cells = columns * repeats(insert, 71);
        double columnSpacing = insert.number(44, 0);
        double rowSpacing = insert.number(45, 0);
        for (int cell = 0; cell < cells; cell++) {
            int row = cell / columns;
            AffineTransform3D inArray = placed.movedBy(cell % columns * columnSpacing, row * rowSpacing, 0);
            walk(block.entities(), layer, inArray.after(scaled), new Copy(name, copies++, within), visitor);
        }
    }

    private Optional<DxfFile.Block> blockOf(DxfEntity entity) {
        return entity.head().is(0, "INSERT")
                ? file.block(entity.text(2, "")).filter(block -> !isExternal(block))
                : Optional.empty();
    }

    private static boolean isExternal(DxfFile.Block block) {
        return block.header().hasFlag(70, 4) && block.entities().isEmpty();
    }

    /** Not on a sheet for printing (67), and not hidden (60), as the unused states of a dynamic block are. */
    private static boolean isShown(DxfEntity entity) {
        return !entity.hasFlag(67, 1) && !entity.hasFlag(60, 1);
    }

    private static int repeats(DxfEntity insert, int code) {
        return Math.max(1, (int) insert.number(code, 1));
    }
}
