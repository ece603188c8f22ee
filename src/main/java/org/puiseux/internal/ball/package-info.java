/** Complex ball arithmetic: every operation returns a disc that holds the exact result. */
@NullMarked
package org.puiseux.internal.ball;

import org.jspecify.annotations.NullMarked;
