package org.puiseux.internal.cli.streams;

import java.io.InputStream;
import java.io.OutputStream;

/** The standard streams of one run, which tests replace. */
public record Streams(InputStream in, OutputStream out, Messages messages) {}
