/**
 * The numeric stage: CNPuiseux in balls, guided by polygon trees, and the lifting of its series.
 */
@NullMarked
package org.puiseux.internal.series.guided;

import org.jspecify.annotations.NullMarked;
