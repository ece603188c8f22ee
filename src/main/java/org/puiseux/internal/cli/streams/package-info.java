/** Standard output, standard error and output files. */
@NullMarked
package org.puiseux.internal.cli.streams;

import org.jspecify.annotations.NullMarked;
