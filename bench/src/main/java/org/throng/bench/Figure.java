package org.throng.bench;

/** One line of the benchmark table. */
public record Figure(String work, String result) {}
