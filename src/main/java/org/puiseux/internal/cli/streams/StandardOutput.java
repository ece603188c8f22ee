package org.puiseux.internal.cli.streams;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;

/** Standard output. It erases the status line first, and tells a closed pipe from a failure. */
public final class StandardOutput extends OutputStream {
  /**
   * The launcher gives the width if this is a terminal. Output elsewhere leaves the status alone.
   */
  private static final boolean TERMINAL = Integer.getInteger("puiseux.columns", 0) > 0;

  private final OutputStream out;
  private final Messages messages;
  private volatile boolean abandoned;

  public StandardOutput(Streams streams) {
    this.out = streams.out();
    this.messages = streams.messages();
  }

  /** Whether the reader has gone, as {@code head} does once it has enough. */
  public boolean isAbandoned() {
    return abandoned;
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (TERMINAL && length > 0) {
      messages.clear(bytes[offset + length - 1] != '\n');
    }
    try {
      out.write(bytes, offset, length);
      out.flush();
    } catch (IOException e) {
      // Java gives no error number; the launcher keeps the system's messages in English.
      abandoned = String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe");
      throw new IOException("cannot write to standard output: " + e.getMessage(), e);
    }
  }
}
