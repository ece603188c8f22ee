/** Paths in the x-plane that users give, and their lifts to the sheets. */
@NullMarked
package org.puiseux.internal.surface.paths;

import org.jspecify.annotations.NullMarked;
