/** The command serve, which answers the requests of another program in one warm process. */
@NullMarked
package org.puiseux.internal.cli.serve;

import org.jspecify.annotations.NullMarked;
