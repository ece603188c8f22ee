/** The HTML report: it gathers the results of the public API, and sets them on one page. */
@NullMarked
package org.puiseux.internal.output.report;

import org.jspecify.annotations.NullMarked;
