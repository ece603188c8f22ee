/** Reads results back from their JSON. */
@NullMarked
package org.puiseux.internal.saved;

import org.jspecify.annotations.NullMarked;
