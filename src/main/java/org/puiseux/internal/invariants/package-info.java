/** Invariants of a curve that its polygon trees determine. */
@NullMarked
package org.puiseux.internal.invariants;

import org.jspecify.annotations.NullMarked;
