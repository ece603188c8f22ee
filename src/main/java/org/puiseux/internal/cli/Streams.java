package org.puiseux.internal.cli;

import java.io.InputStream;
import java.io.OutputStream;

/** The standard streams of one run, which tests replace. */
record Streams(InputStream in, OutputStream out, Messages messages) {}
