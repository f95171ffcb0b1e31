package org.throng.bench;

/** One line of the benchmark table. */
public record BenchmarkFigure(String work, String result) {}
