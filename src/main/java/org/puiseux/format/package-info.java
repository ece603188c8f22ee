/** The command line's text and JSON, for the results of the library. */
@NullMarked
package org.puiseux.format;

import org.jspecify.annotations.NullMarked;
