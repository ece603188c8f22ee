/** The command line. A command NAME is the class NameCommand, which is loaded only when called. */
@NullMarked
package org.puiseux.internal.cli;

import org.jspecify.annotations.NullMarked;
