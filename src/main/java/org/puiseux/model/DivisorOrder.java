package org.puiseux.model;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The proved order of a divisor D of degree 0: the least n for which n D is the divisor of a
 * function.
 *
 * @param order n; empty if the order is infinite
 * @param function one whose divisor is n D, if the order is finite
 * @param extension the field of D and of the function, if it is larger than that of the curve
 * @param torsionBound what a finite order cannot exceed
 * @param refuted the one n up to that bound which Abel's map left open, if L(-n D) is zero
 * @param image D under Abel's map, with the digits that were asked for
 */
public record DivisorOrder(
    OptionalInt order,
    Optional<RationalFunction> function,
    Optional<FieldExtension> extension,
    TorsionBound torsionBound,
    OptionalInt refuted,
    AbelImage image) {}
