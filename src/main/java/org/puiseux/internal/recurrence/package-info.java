/**
 * The differential equation of an algebraic function, and the recurrence and terms of its series.
 */
@NullMarked
package org.puiseux.internal.recurrence;

import org.jspecify.annotations.NullMarked;
