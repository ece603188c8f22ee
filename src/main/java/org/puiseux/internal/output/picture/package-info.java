/** Pictures in SVG. They are drawn in floating point, and prove nothing. */
@NullMarked
package org.puiseux.internal.output.picture;

import org.jspecify.annotations.NullMarked;
