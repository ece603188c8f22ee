/** Text to exact curves and numbers, and back; the reading of text files. */
@NullMarked
package org.puiseux.internal.parse;

import org.jspecify.annotations.NullMarked;
