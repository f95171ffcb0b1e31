package org.throng.analysis.study;

/**
 * How a run stands to one criterion. Less is better.
 *
 * @param measured infinite if it never came about
 */
public record CriterionResult(String name, String unit, double limit, double measured) {
    public boolean passes() {
        return measured <= limit;
    }

    public double margin() {
        return limit - measured;
    }
}
