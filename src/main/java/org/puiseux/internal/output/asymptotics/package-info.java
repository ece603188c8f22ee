/** The growth of coefficients as text, LaTeX, JSON and a picture. */
@NullMarked
package org.puiseux.internal.output.asymptotics;

import org.jspecify.annotations.NullMarked;
