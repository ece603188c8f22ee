/** Output formats. Nothing here computes: it only writes results down. */
@NullMarked
package org.puiseux.internal.render;

import org.jspecify.annotations.NullMarked;
