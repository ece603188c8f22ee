/** Values of an algebraic function: from its series near critical points, else as proved roots. */
@NullMarked
package org.puiseux.internal.evaluate;

import org.jspecify.annotations.NullMarked;
