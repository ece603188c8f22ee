package org.puiseux.internal.input.files;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * The one place where bytes become text, a line at a time. A byte-order mark decides the encoding.
 * Without one, zero bytes at the start mark UTF-16 or UTF-32; otherwise a line is UTF-8 if it is
 * valid as such, and else Windows-1252. A line ends with LF, CRLF or CR.
 */
public final class TextLines implements AutoCloseable {
  private static final int SNIFFED = 64;

  private final InputStream input;
  private final String name;
  private final boolean owned;
  private final byte[] buffer = new byte[1 << 14];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private int position;
  private int end;

  /** The bytes in a code unit; 0 until the start has been seen. */
  private int width;

  private boolean bigEndian;
  private boolean afterReturn;
  private long number;

  TextLines(InputStream input, String name, boolean owned) {
    this.input = input;
    this.name = name;
    this.owned = owned;
  }

  /** The lines of a stream, which closing leaves open. The name is for messages. */
  public static TextLines of(InputStream input, String name) {
    return new TextLines(input, name, false);
  }

  /** The next line without its end; null after the last. */
  public @Nullable String next() {
    Work.checkpoint();
    if (width == 0) {
      detectEncoding();
    }
    line.reset();
    while (fill(width)) {
      int start = position;
      while (width == 1
          && position + 1 < end
          && buffer[position] > '\r'
          && buffer[position + 1] > '\r') {
        position++;
      }
      int unit = unit();
      position += width;
      boolean skipped = afterReturn && unit == '\n';
      afterReturn = unit == '\r';
      if (unit != '\n' && unit != '\r') {
        keep(unit, start);
      } else if (!skipped) {
        return decoded();
      }
    }
    if (position < end) {
      throw new InvalidInputException("cannot read " + name + ": it ends within a character");
    }
    return line.size() == 0 ? null : decoded();
  }

  /** The number of the line that {@link #next} gave last, from 1. */
  public long number() {
    return number;
  }

  /** All the lines that are left, each ended by LF. */
  public String rest() {
    StringBuilder text = new StringBuilder();
    for (String next = next(); next != null; next = next()) {
      if (text.length() + next.length() >= InputLimits.CHARACTERS) {
        throw tooLong(name);
      }

      text.append(next).append('\n');
    }
    return text.toString();
  }

  @Override
  public void close() {
    try {
      if (owned) {
        input.close();
      }
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void detectEncoding() {
    // A first line can be shorter than four bytes, and its reader may wait for the answer.
    fill(2);
    if (end >= 2 && (buffer[0] <= 0 || buffer[1] == 0)) {
      fill(4);
    }
    int[] zeros = new int[4];
    for (int i = 0; i < Math.min(end, SNIFFED); i++) {
      zeros[i % 4] += buffer[i] == 0 ? 1 : 0;
    }
    int even = zeros[0] + zeros[2];
    int odd = zeros[1] + zeros[3];
    if (startsWith(0xff, 0xfe) || startsWith(0xfe, 0xff)) {
      bigEndian = startsWith(0xfe);
      width = startsWith(0xff, 0xfe, 0, 0) ? 4 : 2;
    } else {
      bigEndian = even > odd || startsWith(0, 0);
      boolean wide = end >= 4 && (startsWith(0, 0) || (buffer[2] == 0 && buffer[3] == 0));
      width = wide ? 4 : 4 * Math.max(even, odd) > Math.min(end, SNIFFED) ? 2 : 1;
    }
  }

  private boolean startsWith(int... bytes) {
    for (int i = 0; i < bytes.length; i++) {
      if (i >= end || (buffer[i] & 0xff) != bytes[i]) {
        return false;
      }
    }
    return true;
  }

  private int unit() {
    int unit = 0;
    for (int k = 0; k < width; k++) {
      unit = unit << 8 | (buffer[position + (bigEndian ? k : width - 1 - k)] & 0xff);
    }
    return unit;
  }

  /** Keeps the bytes from the start up to the unit that was just read. */
  private void keep(int unit, int start) {
    if (unit == 0) {
      throw new InvalidInputException(
          "cannot read "
              + name
              + ": it is not a text file, since line "
              + (number + 1)
              + " has a NUL character");
    }
    if ((line.size() + position - start) / width > InputLimits.CHARACTERS) {
      throw tooLong("line " + (number + 1) + " of " + name);
    }
    line.write(buffer, start, position - start);
  }

  /** Files that were joined can have a byte-order mark on any line. */
  private String decoded() {
    number++;
    String text = line.toString(charset());
    if (width == 1 && text.indexOf('\ufffd') >= 0 && !isUtf8()) {
      text = line.toString(Charset.forName("windows-1252"));
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }

  private boolean isUtf8() {
    try {
      StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(line.toByteArray()));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private Charset charset() {
    return width == 1
        ? StandardCharsets.UTF_8
        : Charset.forName("UTF-" + 8 * width + (bigEndian ? "BE" : "LE"));
  }

  /** Whether this many bytes are left, after reading if they were not. */
  private boolean fill(int count) {
    try {
      while (end - position < count) {
        System.arraycopy(buffer, position, buffer, 0, end - position);
        end -= position;
        position = 0;
        int read = input.read(buffer, end, buffer.length - end);
        if (read < 0) {
          return false;
        }
        end += read;
      }
      return true;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private InvalidInputException failure(IOException cause) {
    Work.checkpoint();
    return new InvalidInputException("cannot read " + name + ": " + cause.getMessage());
  }

  private static LimitExceededException tooLong(String what) {
    return new LimitExceededException(
        what + " is longer than the limit of " + InputLimits.CHARACTERS + " characters");
  }
}
