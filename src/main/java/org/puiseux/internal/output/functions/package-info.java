/** The text and JSON of functions on a curve. */
@NullMarked
package org.puiseux.internal.output.functions;

import org.jspecify.annotations.NullMarked;
