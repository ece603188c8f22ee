/** The text and JSON of integrals along a path. */
@NullMarked
package org.puiseux.internal.output.integrate;

import org.jspecify.annotations.NullMarked;
