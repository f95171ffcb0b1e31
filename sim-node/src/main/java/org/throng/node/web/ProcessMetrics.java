package org.throng.node.web;

import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;

/** One process's metrics. Names get the prefix {@code throng_}, and every metric has the label {@code role}. */
public final class ProcessMetrics {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    /** Micrometer holds a counter's source only weakly. */
    private final List<DoubleSupplier> sources = new ArrayList<>();

    public ProcessMetrics(String role) {
        registry.config().commonTags("role", role);
        new JvmMemoryMetrics().bindTo(registry);
        gauge("heap.used.bytes", "Heap in use", ProcessLoad::heapUsedBytes);
        gauge("heap.limit.bytes", "The most heap that the process may use", ProcessLoad::heapLimitBytes);
        gauge("cpu.ratio", "The process's share of its machine's processors", ProcessLoad::cpu);
    }

    /** Labels are given as name, value, name, value. */
    public void gauge(String name, String help, DoubleSupplier value, String... labels) {
        Gauge.builder("throng." + name, value::getAsDouble)
                .description(help)
                .tags(labels)
                .register(registry);
    }

    public void flag(String name, String help, BooleanSupplier value) {
        gauge(name, help, () -> value.getAsBoolean() ? 1 : 0);
    }

    public void counter(String name, String help, DoubleSupplier value) {
        sources.add(value);
        FunctionCounter.builder("throng." + name, value, DoubleSupplier::getAsDouble)
                .description(help)
                .register(registry);
    }

    public void logBacklog(DoubleSupplier bytes, BooleanSupplier away) {
        gauge("log.backlog.bytes", "Written by this process and not yet confirmed by Kafka", bytes);
        flag("log.away", "1 while Kafka does not answer this process", away);
    }

    String scrape() {
        return registry.scrape();
    }
}
