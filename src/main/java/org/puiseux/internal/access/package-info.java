/** Access to the package-private side of the root package, and so in one layer with it. */
@NullMarked
package org.puiseux.internal.access;

import org.jspecify.annotations.NullMarked;
