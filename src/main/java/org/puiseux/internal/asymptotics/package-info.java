/** One branch: its true radius of convergence, and the growth of its coefficients. */
@NullMarked
package org.puiseux.internal.asymptotics;

import org.jspecify.annotations.NullMarked;
