/** Immutable results, and the exceptions of the library. */
@NullMarked
package org.puiseux.model;

import org.jspecify.annotations.NullMarked;
