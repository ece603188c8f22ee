/** The context in which apfloat runs. It comes first, since public values make apfloats too. */
@NullMarked
package org.puiseux.internal.confinement;

import org.jspecify.annotations.NullMarked;
