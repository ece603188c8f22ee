/** The output of values. */
@NullMarked
package org.puiseux.internal.output.eval;

import org.jspecify.annotations.NullMarked;
