/** Normal forms: the line for a curve of genus 0, and Weierstrass's cubic for one of genus 1. */
@NullMarked
package org.puiseux.internal.functions.forms;

import org.jspecify.annotations.NullMarked;
