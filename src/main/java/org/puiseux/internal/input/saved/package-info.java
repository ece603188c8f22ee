/** Reads results back from their JSON. */
@NullMarked
package org.puiseux.internal.input.saved;

import org.jspecify.annotations.NullMarked;
