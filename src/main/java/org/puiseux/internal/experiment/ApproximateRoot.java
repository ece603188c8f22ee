package org.puiseux.internal.experiment;

/** What a method takes for a root of a characteristic polynomial. */
record ApproximateRoot<N>(N value, int multiplicity) {}
