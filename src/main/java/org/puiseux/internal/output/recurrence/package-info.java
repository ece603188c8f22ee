/** Differential equations, recurrences and terms as text, JSON and programs. */
@NullMarked
package org.puiseux.internal.output.recurrence;

import org.jspecify.annotations.NullMarked;
