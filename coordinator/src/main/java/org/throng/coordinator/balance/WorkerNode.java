package org.throng.coordinator.balance;

/** A node that can be given regions. */
public record WorkerNode(String name, int threads) {}
