/** The grammar of expressions and matrices, and the first pass that checks their size. */
@NullMarked
package org.puiseux.internal.input.curves.grammar;

import org.jspecify.annotations.NullMarked;
