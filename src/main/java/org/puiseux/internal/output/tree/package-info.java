/** The output of polygon trees and good primes. */
@NullMarked
package org.puiseux.internal.output.tree;

import org.jspecify.annotations.NullMarked;
