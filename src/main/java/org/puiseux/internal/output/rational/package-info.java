/** The output of rational Puiseux expansions. */
@NullMarked
package org.puiseux.internal.output.rational;

import org.jspecify.annotations.NullMarked;
