/** Reads a closed form, or a whole integral, as a function and not as a curve. */
@NullMarked
package org.puiseux.internal.input.formulas;

import org.jspecify.annotations.NullMarked;
