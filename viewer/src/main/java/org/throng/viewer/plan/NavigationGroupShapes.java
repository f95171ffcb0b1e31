package org.throng.viewer.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.throng.proto.AtlasSpec;
import org.throng.proto.LevelSpec;
import org.throng.proto.Triangles;
import org.throng.proto.WorldSpec;

/** One level's share of the navigation groups and zones in which travellers think. It is empty if there are none. */
public record NavigationGroupShapes(Triangles mesh, List<Cell> cells, List<Edge> edges) {
    /** A triangle of the mesh. */
    public record Cell(int triangle, int group, AtlasSpec.Kind zoneKind) {}

    /** Where two groups meet. */
    public record Edge(double x0, double y0, double x1, double y1, boolean partsZones) {}

    static NavigationGroupShapes of(WorldSpec world, int level) {
        AtlasSpec spec = world.getFacilities().getAtlas();
        List<Triangles> meshes = meshes(world);
        Triangles mesh = meshes.get(level);
        int first = triangleCount(meshes.subList(0, level));
        List<Cell> cells = new ArrayList<>();
        List<Edge> edges = new ArrayList<>();
        Map<List<Integer>, Integer> groupLeftOf = new HashMap<>();
        int triangles = Math.min(mesh.getCornersCount() / 3, spec.getGroupOfTriangleCount() - first);
        for (int triangle = 0; triangle < triangles; triangle++) {
            int group = spec.getGroupOfTriangle(first + triangle);
            if (group < 0) {
                continue;
            }
            int zone = spec.getZoneOfGroup(group);
            cells.add(new Cell(triangle, group, spec.getKindOfZone(zone)));
            for (int corner = 0; corner < 3; corner++) {
                int from = 2 * mesh.getCorners(3 * triangle + corner);
                int to = 2 * mesh.getCorners(3 * triangle + (corner + 1) % 3);
                groupLeftOf.put(List.of(from, to), group);
                int other = groupLeftOf.getOrDefault(List.of(to, from), group);
                if (other != group) {
                    edges.add(new Edge(
                            mesh.getXy(from),
                            mesh.getXy(from + 1),
                            mesh.getXy(to),
                            mesh.getXy(to + 1),
                            spec.getZoneOfGroup(other) != zone));
                }
            }
        }
        return new NavigationGroupShapes(mesh, cells, edges);
    }

    /** Those that the atlas was drawn on: of the safe ground where there are roads, but not in the logs of release 0.1.0. */
    private static List<Triangles> meshes(WorldSpec world) {
        List<Triangles> whole =
                world.getLevelsList().stream().map(LevelSpec::getMesh).toList();
        List<Triangles> safe = new ArrayList<>(whole);
        world.getStreets().getSafeGroundList().forEach(ground -> safe.set(ground.getLevel(), ground.getMesh()));
        return triangleCount(safe) == world.getFacilities().getAtlas().getGroupOfTriangleCount() ? safe : whole;
    }

    private static int triangleCount(List<Triangles> meshes) {
        return meshes.stream().mapToInt(mesh -> mesh.getCornersCount() / 3).sum();
    }
}
