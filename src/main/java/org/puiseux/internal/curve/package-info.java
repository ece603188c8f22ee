/** Exact curves over number fields, and their resultants. */
@NullMarked
package org.puiseux.internal.curve;

import org.jspecify.annotations.NullMarked;
