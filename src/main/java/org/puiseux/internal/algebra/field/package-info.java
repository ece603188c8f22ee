/** Number fields, finite fields and towers of them, with their elements. */
@NullMarked
package org.puiseux.internal.algebra.field;

import org.jspecify.annotations.NullMarked;
