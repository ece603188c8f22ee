/** Text to exact curves and numbers, and back; the reading of text files. */
@NullMarked
package org.puiseux.internal.input.curves;

import org.jspecify.annotations.NullMarked;
