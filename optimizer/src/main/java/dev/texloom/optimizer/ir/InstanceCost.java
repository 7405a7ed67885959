package dev.texloom.optimizer.ir;

/**
 * What the scheduler expects of one instance, for each pixel.
 *
 * @param instance empty for the code that writes the outputs
 * @param place where it is computed, in words
 * @param runs how often, if every branch is taken
 * @param cost that of all its runs and of storing them, in additions, without that of the instances that it samples
 * @param sample whether a run counts as a sample. An expression over other images is part of its readers, and does not
 * @param called whether any of its samples is a call, and so shares no run with another
 */
public record InstanceCost(String instance, String place, double runs, double cost, boolean sample, boolean called) {}
