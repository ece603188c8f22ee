/** The methods in plain floating point that the certified one is compared with. */
@NullMarked
package org.puiseux.internal.experiment.floating;

import org.jspecify.annotations.NullMarked;
