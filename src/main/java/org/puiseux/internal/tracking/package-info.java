/** Certified continuation of all the sheets of a curve along straight segments. */
@NullMarked
package org.puiseux.internal.tracking;

import org.jspecify.annotations.NullMarked;
