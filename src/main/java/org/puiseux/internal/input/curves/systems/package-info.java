/** The text of a system of equations: its parts, its names and the values of its right sides. */
@NullMarked
package org.puiseux.internal.input.curves.systems;

import org.jspecify.annotations.NullMarked;
