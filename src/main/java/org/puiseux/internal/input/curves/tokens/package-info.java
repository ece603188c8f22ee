/** Cuts the text of a curve into tokens. */
@NullMarked
package org.puiseux.internal.input.curves.tokens;

import org.jspecify.annotations.NullMarked;
