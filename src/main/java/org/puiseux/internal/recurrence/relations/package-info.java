/**
 * The first linear relation among vectors of rational functions, found modulo primes and proved.
 */
@NullMarked
package org.puiseux.internal.recurrence.relations;

import org.jspecify.annotations.NullMarked;
