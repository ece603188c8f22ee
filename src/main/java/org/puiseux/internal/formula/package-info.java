/** A function that is written with roots: which sheet it is beside a point, and along a segment. */
@NullMarked
package org.puiseux.internal.formula;

import org.jspecify.annotations.NullMarked;
