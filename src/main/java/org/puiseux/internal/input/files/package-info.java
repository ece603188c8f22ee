/** Text files: their encodings, lines and cells. */
@NullMarked
package org.puiseux.internal.input.files;

import org.jspecify.annotations.NullMarked;
