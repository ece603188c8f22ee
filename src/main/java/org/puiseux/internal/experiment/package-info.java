/**
 * Accuracy experiments: the certified method beside its floating-point rivals. The rivals decide by
 * tolerances and prove nothing, so nothing but the experiments may use them.
 */
@NullMarked
package org.puiseux.internal.experiment;

import org.jspecify.annotations.NullMarked;
