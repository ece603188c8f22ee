/** Proved continuation of all sheets along one segment. */
@NullMarked
package org.puiseux.internal.surface.tracking;

import org.jspecify.annotations.NullMarked;
