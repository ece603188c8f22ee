/** The command batch, which runs another command on many curves. */
@NullMarked
package org.puiseux.internal.cli.batch;

import org.jspecify.annotations.NullMarked;
