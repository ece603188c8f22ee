/** The command line. */
@NullMarked
package org.puiseux.internal.cli;

import org.jspecify.annotations.NullMarked;
