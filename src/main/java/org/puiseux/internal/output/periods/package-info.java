/** The result of {@code periods}: text, JSON, input for algebra systems, and a picture. */
@NullMarked
package org.puiseux.internal.output.periods;

import org.jspecify.annotations.NullMarked;
