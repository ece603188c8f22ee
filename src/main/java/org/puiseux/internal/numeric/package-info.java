/**
 * The numeric stage: CNPuiseux in balls, guided by polygon trees, and the lifting of its series.
 */
@NullMarked
package org.puiseux.internal.numeric;

import org.jspecify.annotations.NullMarked;
