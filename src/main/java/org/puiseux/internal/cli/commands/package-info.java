/** One class for each command, with the helpers that only it needs. */
@NullMarked
package org.puiseux.internal.cli.commands;

import org.jspecify.annotations.NullMarked;
