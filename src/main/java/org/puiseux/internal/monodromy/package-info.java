/** Loops along a spanning tree of the critical points, their permutations, and their group. */
@NullMarked
package org.puiseux.internal.monodromy;

import org.jspecify.annotations.NullMarked;
