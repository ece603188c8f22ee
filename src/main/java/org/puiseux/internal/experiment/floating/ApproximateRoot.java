package org.puiseux.internal.experiment.floating;

/** What a method takes for a root of a characteristic polynomial. */
public record ApproximateRoot<N>(N value, int multiplicity) {}
