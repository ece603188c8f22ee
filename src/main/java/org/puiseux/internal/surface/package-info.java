/** Paths, certified continuation along them, and the spanning tree lifted to all sheets. */
@NullMarked
package org.puiseux.internal.surface;

import org.jspecify.annotations.NullMarked;
