package org.throng.bench;

/** One line of the benchmark table. */
public record BenchmarkResultRow(String work, String result) {}
