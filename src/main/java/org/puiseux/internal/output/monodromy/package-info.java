/** The output of the monodromy. */
@NullMarked
package org.puiseux.internal.output.monodromy;

import org.jspecify.annotations.NullMarked;
