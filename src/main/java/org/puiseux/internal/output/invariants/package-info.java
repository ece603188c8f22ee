/** The output of singular points and of the genus. */
@NullMarked
package org.puiseux.internal.output.invariants;

import org.jspecify.annotations.NullMarked;
