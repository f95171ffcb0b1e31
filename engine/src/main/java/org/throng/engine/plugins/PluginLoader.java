package org.throng.engine.plugins;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.throng.proto.BadInputException;

/** Finds the plugins on the class path. */
public final class PluginLoader {
    private PluginLoader() {}

    /**
     * In order of name, whatever the order of the jars.
     *
     * @param kind what the user is told could not be loaded
     */
    public static <T> List<T> load(Class<T> type, Function<T, String> name, String kind) {
        try {
            return ServiceLoader.load(type).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(name))
                    .toList();
        } catch (ServiceConfigurationError e) {
            throw new BadInputException(kind + " cannot be loaded: " + e.getMessage());
        }
    }
}
