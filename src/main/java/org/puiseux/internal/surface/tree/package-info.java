/** The spanning tree of the critical points, its lift to the sheets, and the loops along it. */
@NullMarked
package org.puiseux.internal.surface.tree;

import org.jspecify.annotations.NullMarked;
