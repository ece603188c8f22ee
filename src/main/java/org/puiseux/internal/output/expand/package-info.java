/** The output of Puiseux series. */
@NullMarked
package org.puiseux.internal.output.expand;

import org.jspecify.annotations.NullMarked;
