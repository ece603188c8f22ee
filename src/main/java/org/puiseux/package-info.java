/**
 * The entry points of the library. Results are the immutable values of {@code org.puiseux.model}.
 */
@NullMarked
package org.puiseux;

import org.jspecify.annotations.NullMarked;
