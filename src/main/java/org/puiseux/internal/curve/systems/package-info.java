/** Systems of equations for power series, and the curve on which one of those series lies. */
@NullMarked
package org.puiseux.internal.curve.systems;

import org.jspecify.annotations.NullMarked;
