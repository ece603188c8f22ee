package org.puiseux.internal.cli.batch;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.cli.streams.OutputFile;
import org.puiseux.model.InvalidInputException;

/**
 * The results of a batch, written line by line so that a killed run can be resumed. If they are to
 * replace an older file, they grow in FILE.part, which takes its place once it is complete.
 */
final class BatchFile implements Closeable {
  private static final byte[] ANY_START = "{\"schema\"".getBytes(StandardCharsets.US_ASCII);

  private static final OutputStream NOWHERE = OutputStream.nullOutputStream();

  private final Path target;
  private final Path growing;
  private final FileChannel channel;

  BatchFile(Path name, boolean resume) throws IOException {
    target = OutputFile.resolved(name);
    OutputFile.requireWritable(name, target, false);
    Path part = target.resolveSibling(target.getFileName() + ".part");
    boolean replaces = !resume && Files.exists(target) && Files.size(target) > 0;
    growing = replaces || Files.exists(part) ? part : target;
    channel =
        FileChannel.open(
            growing, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    if (isInUse()) {
      channel.close();
      throw new InvalidInputException(
          "another run is writing " + growing + "; each --shard needs an --output of its own");
    }
    if (!resume) {
      channel.truncate(0);
    }
  }

  /** A kept line that is an error, with where it lies in the file. */
  record ErrorLine(BatchJob.Input curve, long position, long length) {}

  /** The whole lines that an earlier run has left. */
  record Kept(long count, List<ErrorLine> errors) {}

  /** Passes over the curves that have an answer, and cuts off a last line that is not whole. */
  Kept skipAnswered(BatchInput input, BatchJob job) throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
    long end = 0;
    long count = 0;
    List<ErrorLine> errors = new ArrayList<>();
    for (long length = lineLength(in); length > 0; length = lineLength(in)) {
      Optional<BatchJob.Input> curve = input.next();
      count++;
      if (curve.isEmpty() || !holds(end, job.start(curve.get()))) {
        throw notThisRun(count);
      }
      if (holds(end, job.errorStart(curve.get()))) {
        errors.add(new ErrorLine(curve.get(), end, length));
      }
      end += length;
    }
    if (count == 0 && !holds(0, ANY_START)) {
      throw notThisRun(1);
    }
    channel.truncate(end).position(end);
    return new Kept(count, errors);
  }

  OutputStream stream() {
    return Channels.newOutputStream(channel);
  }

  void complete() throws IOException {
    channel.force(false);
    channel.close();
    if (!growing.equals(target)) {
      OutputFile.replace(growing, target);
    }
  }

  /**
   * Ends the run with new answers, one a line, in the place of some errors. The file is replaced
   * whole, so that a run that is killed here loses only those answers.
   */
  void complete(List<ErrorLine> errors, InputStream answers) throws IOException {
    try (OutputFile merged = new OutputFile(growing)) {
      OutputStream out = new BufferedOutputStream(merged);
      InputStream old = new BufferedInputStream(Channels.newInputStream(channel.position(0)));
      long position = 0;
      for (ErrorLine error : errors) {
        while (position < error.position) {
          position += copyLine(old, out);
        }
        old.skipNBytes(error.length);
        position += error.length;
        copyLine(answers, out);
      }
      old.transferTo(out);
      out.flush();
      merged.commit();
    }
    complete();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private boolean isInUse() {
    try {
      return channel.tryLock() == null;
    } catch (IOException unsupported) {
      // Some network file systems have no locks.
      return false;
    }
  }

  /** Whether these bytes stand at the position, as far as the file goes. */
  private boolean holds(long position, byte[] expected) throws IOException {
    ByteBuffer found = ByteBuffer.allocate(expected.length);
    int read = 0;
    while (read >= 0 && found.hasRemaining()) {
      read = channel.read(found, position + found.position());
    }
    return Arrays.equals(found.array(), 0, found.position(), expected, 0, found.position());
  }

  /** The length of the next line with its line feed, or 0 if no whole line is left. */
  private static long lineLength(InputStream in) throws IOException {
    return copyLine(in, NOWHERE);
  }

  private static long copyLine(InputStream in, OutputStream out) throws IOException {
    long length = 1;
    for (int b = in.read(); b != '\n'; b = in.read()) {
      if (b < 0) {
        return 0;
      }
      out.write(b);
      length++;
    }
    out.write('\n');
    return length;
  }

  private InvalidInputException notThisRun(long line) {
    return new InvalidInputException(
        "cannot resume: line "
            + line
            + " of "
            + growing
            + " is not from this run. Give the same command, options, curves and --shard as before,"
            + " or leave out --resume to start again");
  }
}
