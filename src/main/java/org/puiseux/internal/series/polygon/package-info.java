/** Generic and exceptional Newton polygons. They need no arithmetic of their own. */
@NullMarked
package org.puiseux.internal.series.polygon;

import org.jspecify.annotations.NullMarked;
