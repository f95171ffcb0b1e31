package org.throng.scenario.plan.dxf;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;

/**
 * A run of tags that belong together: an entity, or a part of one such as a vertex.
 *
 * @param head the tag that begins it
 * @param vertices the VERTEX entities that follow a POLYLINE
 */
record DxfEntity(DxfTag head, List<DxfTag> tags, List<DxfEntity> vertices) {
    DxfEntity(DxfTag head) {
        this(head, new ArrayList<>(), new ArrayList<>(0));
    }

    String type() {
        return head.value().toUpperCase(Locale.ROOT);
    }

    Optional<DxfTag> first(int code) {
        if (head.code() == code) {
            return Optional.of(head);
        }
        for (DxfTag tag : tags) {
            if (tag.code() == code) {
                return Optional.of(tag);
            }
        }
        return Optional.empty();
    }

    String text(int code, String otherwise) {
        return first(code).map(DxfTag::value).orElse(otherwise);
    }

    double number(int code, double otherwise) {
        return first(code).map(DxfTag::number).orElse(otherwise);
    }

    double radians(int code, double otherwiseDegrees) {
        return StrictMath.toRadians(number(code, otherwiseDegrees));
    }

    boolean hasFlag(int code, int flag) {
        return ((int) number(code, 0) & flag) != 0;
    }

    double[] numbers(int code) {
        return tags.stream()
                .filter(tag -> tag.code() == code)
                .mapToDouble(DxfTag::number)
                .toArray();
    }

    /** The point whose x has this code. Its y and z have the codes 10 and 20 higher. */
    Coordinate point(int code) {
        return new Coordinate(number(code, 0), number(code + 10, 0), number(code + 20, 0));
    }

    List<Coordinate> points(int code) {
        return split(code).stream().map(part -> part.point(code)).toList();
    }

    /** The direction that is square to the entity's plane. */
    Coordinate normal() {
        Coordinate normal = new Coordinate(number(210, 0), number(220, 0), number(230, 1));
        return AffineTransform3D.length(normal) > 0 ? normal : new Coordinate(0, 0, 1);
    }

    /** The parts that each begin with this code and run up to the next. */
    List<DxfEntity> split(int code) {
        List<DxfEntity> parts = new ArrayList<>();
        for (DxfTag tag : tags) {
            if (tag.code() == code) {
                parts.add(new DxfEntity(tag));
            } else if (!parts.isEmpty()) {
                parts.get(parts.size() - 1).tags.add(tag);
            }
        }
        return parts;
    }

    /** Without the first tag of this code and all that follow it. */
    DxfEntity before(int code) {
        return new DxfEntity(
                head, tags.stream().takeWhile(tag -> tag.code() != code).toList(), vertices);
    }
}
