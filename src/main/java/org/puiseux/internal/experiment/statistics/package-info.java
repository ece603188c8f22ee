/** Summaries of many runs: counts, quartiles and fitted lines. */
@NullMarked
package org.puiseux.internal.experiment.statistics;

import org.jspecify.annotations.NullMarked;
