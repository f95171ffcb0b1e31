package org.throng.coordinator.balance;

/** A node that can be given regions. */
public record Worker(String name, int threads) {}
