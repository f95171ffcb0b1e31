package org.throng.viewer;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * The processor time of the threads that make a picture. Unlike wall time, it hardly depends on what else runs.
 *
 * @param renderMillis includes the GL driver's calls, and so, with software GL, its work on vertices
 * @param rasteriserMillis the threads of Mesa's llvmpipe; 0 where there are none, or no {@code /proc}
 */
record RenderThreadCpuTimes(double fxMillis, double renderMillis, double rasteriserMillis) {
    static RenderThreadCpuTimes now() {
        return new RenderThreadCpuTimes(
                javaMillis("JavaFX Application Thread"), javaMillis("QuantumRenderer"), llvmpipeMillis());
    }

    /** For each of so many frames. */
    RenderThreadCpuTimes since(RenderThreadCpuTimes earlier, int frames) {
        return new RenderThreadCpuTimes(
                (fxMillis - earlier.fxMillis) / frames,
                (renderMillis - earlier.renderMillis) / frames,
                (rasteriserMillis - earlier.rasteriserMillis) / frames);
    }

    private static double javaMillis(String threadName) {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith(threadName))
                .mapToDouble(thread -> ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()) / 1e6)
                .sum();
    }

    private static double llvmpipeMillis() {
        try (Stream<Path> threads = Files.list(Path.of("/proc/self/task"))) {
            return threads.mapToDouble(RenderThreadCpuTimes::llvmpipeMillis).sum();
        } catch (IOException e) {
            return 0;
        }
    }

    private static double llvmpipeMillis(Path thread) {
        try {
            if (!Files.readString(thread.resolve("comm")).startsWith("llvmpipe")) {
                return 0;
            }
            // User and system time, in hundredths of a second.
            String[] fields = Files.readString(thread.resolve("stat")).split(" ", -1);
            return 10.0 * (Long.parseLong(fields[13]) + Long.parseLong(fields[14]));
        } catch (IOException e) {
            // The thread has ended meanwhile.
            return 0;
        }
    }
}
