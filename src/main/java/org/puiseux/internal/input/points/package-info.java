/** Reads files of points. */
@NullMarked
package org.puiseux.internal.input.points;

import org.jspecify.annotations.NullMarked;
