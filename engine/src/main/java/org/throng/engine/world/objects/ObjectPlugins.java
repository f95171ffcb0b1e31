package org.throng.engine.world.objects;

import java.util.List;
import org.throng.engine.plugins.PluginLoader;
import org.throng.plugin.ObjectType;
import org.throng.proto.BadInputException;

/** The object types on the class path. */
public final class ObjectPlugins {
    private ObjectPlugins() {}

    /** In order of name. */
    public static List<ObjectType> all() {
        return PluginLoader.load(ObjectType.class, ObjectType::name, "an object plugin");
    }

    static ObjectType named(String name) {
        return all().stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("this process has no plugin for objects of type '" + name
                        + "'; add its jar to THRONG_PLUGINS"));
    }
}
