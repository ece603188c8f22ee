/** Squarefree decomposition and factoring, over finite fields and number fields. */
@NullMarked
package org.puiseux.internal.algebra.factor;

import org.jspecify.annotations.NullMarked;
