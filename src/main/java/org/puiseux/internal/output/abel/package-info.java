/** The output of {@code abel}. */
@NullMarked
package org.puiseux.internal.output.abel;

import org.jspecify.annotations.NullMarked;
