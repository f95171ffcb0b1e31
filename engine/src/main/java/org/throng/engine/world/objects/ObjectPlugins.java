package org.throng.engine.world.objects;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.throng.plugin.ObjectType;
import org.throng.proto.BadInputException;

/** The object types on the class path. */
public final class ObjectPlugins {
    private ObjectPlugins() {}

    /** In order of name. */
    public static List<ObjectType> all() {
        try {
            return ServiceLoader.load(ObjectType.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(ObjectType::name))
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new BadInputException("an object plugin cannot be loaded: " + e.getMessage());
        }
    }

    static ObjectType named(String name) {
        return all().stream()
                .filter(plugin -> plugin.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("this process has no plugin for objects of type '" + name
                        + "'; add its jar to THRONG_PLUGINS"));
    }
}
