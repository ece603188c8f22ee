/** Decides which name in a text is the variable, and which is the function. */
@NullMarked
package org.puiseux.internal.input.curves.naming;

import org.jspecify.annotations.NullMarked;
