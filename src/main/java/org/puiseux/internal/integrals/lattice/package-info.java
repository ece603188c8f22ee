/** Changes of basis in the lattice of cycles: symplectic bases, and Siegel's reduction. */
@NullMarked
package org.puiseux.internal.integrals.lattice;

import org.jspecify.annotations.NullMarked;
