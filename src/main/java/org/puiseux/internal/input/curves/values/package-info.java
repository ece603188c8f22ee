/** The exact value of an expression, and the number field that its radicals generate. */
@NullMarked
package org.puiseux.internal.input.curves.values;

import org.jspecify.annotations.NullMarked;
