/** The output of accuracy experiments. */
@NullMarked
package org.puiseux.internal.output.accuracy;

import org.jspecify.annotations.NullMarked;
