/** The options of the command line, and the values that they give. */
@NullMarked
package org.puiseux.internal.cli.options;

import org.jspecify.annotations.NullMarked;
