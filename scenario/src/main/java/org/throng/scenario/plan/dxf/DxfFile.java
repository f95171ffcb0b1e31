package org.throng.scenario.plan.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.throng.proto.BadInputException;

/** The sections of a DXF file, from R12 to R2018, as far as a plan needs them. */
final class DxfFile {
    /** A named group of entities, drawn wherever an INSERT names it. */
    record Block(DxfEntity header, List<DxfEntity> entities) {}

    /** Application data, which can be long and says nothing about shape. */
    private static final int FIRST_EXTENDED_CODE = 1000;

    /** Opens and closes a group in which an application may use any code for its own ends. */
    private static final int APPLICATION_GROUP = 102;

    private final TagSource source;
    private final Map<String, DxfEntity> variables = new TreeMap<>();
    private final Map<String, Block> blocks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final List<DxfEntity> entities = new ArrayList<>();
    private DxfTag latest = new DxfTag(0, "", 1, false);

    DxfFile(byte[] content) {
        source = BinaryTags.fits(content) ? new BinaryTags(content) : new TextTags(content);
        boolean hasEntities = false;
        DxfTag tag = source.next();
        if (tag == null || !tag.is(0, "SECTION")) {
            throw new BadInputException("this is no DXF file: it does not begin with a SECTION");
        }
        // Some programs write no EOF, which does no harm once the entities are complete.
        for (; tag != null && !tag.is(0, "EOF"); tag = source.next()) {
            latest = tag;
            if (tag.is(0, "SECTION")) {
                String name = next().value().toUpperCase(Locale.ROOT);
                readSection(name);
                hasEntities |= name.equals("ENTITIES");
            }
        }
        if (!hasEntities) {
            throw tag == null ? cutOff() : tag.mistake("the file has no ENTITIES section, so nothing is drawn in it");
        }
    }

    List<DxfEntity> entities() {
        return entities;
    }

    Optional<Block> block(String name) {
        return Optional.ofNullable(blocks.get(name));
    }

    Optional<DxfEntity> variable(String name) {
        return Optional.ofNullable(variables.get(name));
    }

    private DxfTag next() {
        DxfTag tag = source.next();
        if (tag == null) {
            throw cutOff();
        }
        latest = tag;
        return tag;
    }

    private BadInputException cutOff() {
        return latest.mistake("the file is cut off here; copy or export it again");
    }

    private void readSection(String name) {
        switch (name) {
            case "HEADER" -> readRecords(9, variable -> variables.put(variable.type(), variable));
            case "ENTITIES" -> readRecords(0, entity -> add(entity, entities));
            case "BLOCKS" -> readBlocks();
            default -> readRecords(0, unneeded -> {});
        }
    }

    private void readBlocks() {
        List<Block> read = new ArrayList<>();
        readRecords(0, entity -> {
            if (entity.type().equals("BLOCK")) {
                read.add(new Block(entity, new ArrayList<>()));
            } else if (!read.isEmpty()) {
                add(entity, read.get(read.size() - 1).entities());
            }
        });
        read.forEach(block -> blocks.put(block.header().text(2, ""), block));
    }

    private void readRecords(int headCode, Consumer<DxfEntity> reader) {
        DxfEntity open = null;
        boolean inApplicationGroup = false;
        while (true) {
            DxfTag tag = next();
            if (tag.is(0, "EOF") || tag.is(0, "SECTION")) {
                throw tag.mistake("a section has no ENDSEC; the file is damaged");
            }
            if (tag.code() == headCode || tag.code() == 0) {
                if (open != null) {
                    reader.accept(open);
                }
                if (tag.is(0, "ENDSEC")) {
                    return;
                }
                open = new DxfEntity(tag);
                inApplicationGroup = false;
            } else if (tag.code() == APPLICATION_GROUP) {
                inApplicationGroup = tag.value().startsWith("{");
            } else if (open != null && !inApplicationGroup && tag.code() < FIRST_EXTENDED_CODE) {
                open.tags().add(tag);
            }
        }
    }

    private static void add(DxfEntity entity, List<DxfEntity> list) {
        switch (entity.type()) {
            case "SEQEND", "ENDBLK", "ATTRIB", "ATTDEF" -> {}
            case "VERTEX" -> {
                if (!list.isEmpty()) {
                    list.get(list.size() - 1).vertices().add(entity);
                }
            }
            default -> list.add(entity);
        }
    }
}
