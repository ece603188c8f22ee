/** Duval's rational Newton-Puiseux algorithm, written once over any exact field. */
@NullMarked
package org.puiseux.internal.series.exact;

import org.jspecify.annotations.NullMarked;
