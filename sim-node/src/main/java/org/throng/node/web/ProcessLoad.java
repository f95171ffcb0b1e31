package org.throng.node.web;

import java.time.Duration;

/** What this process uses of its machine. Safe for several threads. */
public final class ProcessLoad {
    private static final long SAMPLE_NANOS = 900_000_000;

    private static long sampledNanos = System.nanoTime();
    private static long usedNanos = processNanos();
    private static double cpu;

    private ProcessLoad() {}

    public static long heapUsedBytes() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    public static long heapLimitBytes() {
        return Runtime.getRuntime().maxMemory();
    }

    /** Its share of all processors over the last second or more, from 0 to 1. */
    public static synchronized double cpu() {
        long now = System.nanoTime();
        if (now - sampledNanos >= SAMPLE_NANOS) {
            long used = processNanos();
            cpu = (double) (used - usedNanos)
                    / (now - sampledNanos)
                    / Runtime.getRuntime().availableProcessors();
            sampledNanos = now;
            usedNanos = used;
        }
        return Math.min(1, cpu);
    }

    private static long processNanos() {
        return ProcessHandle.current()
                .info()
                .totalCpuDuration()
                .orElse(Duration.ZERO)
                .toNanos();
    }
}
