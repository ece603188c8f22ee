package org.puiseux.internal.experiment;

/**
 * The accuracy of one coefficient, that of t^k in a cycle. A value counts as a cycle of one term.
 * Digits lie between 0 and the working precision.
 *
 * @param cycle counts from 1, in the order of the reference
 * @param proved the digits that the radius proves; NaN for a method without radii
 * @param overstatement log10 of the radius over the true error; NaN if either is zero
 */
public record Measurement(
    int cycle, int ramification, int k, double correct, double proved, double overstatement) {}
