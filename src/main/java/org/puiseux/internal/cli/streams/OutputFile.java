package org.puiseux.internal.cli.streams;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.cli.Failure;
import org.puiseux.model.InvalidInputException;

/**
 * A file that is replaced whole or not at all: bytes go to a draft beside it, which {@link #commit}
 * renames. A device or a named pipe is written directly.
 */
public final class OutputFile extends OutputStream {
  private static final int MOST_LINKS = 40;

  private final Path name;
  private final boolean special;
  private final Path target;
  private final Path draft;
  private final Thread cleaner = new Thread(this::discard);
  private @Nullable FileOutputStream out;
  private boolean closed;

  /** Refuses at once, before any work is done, a place that cannot be written. */
  public OutputFile(Path name) throws IOException {
    this.name = name;
    special = isSpecial(name);
    target = special ? name : resolved(name);
    requireWritable(name, target, special);
    String tag = Long.toHexString(new SplittableRandom().nextLong() ^ System.nanoTime());
    draft = target.resolveSibling(".puiseux-" + tag + ".tmp");
    Runtime.getRuntime().addShutdownHook(cleaner);
  }

  /** Whether it cannot be replaced. An open descriptor counts, whatever it leads to. */
  public static boolean isSpecial(Path name) {
    String path = name.toAbsolutePath().normalize().toString();
    boolean descriptor = path.startsWith("/dev/fd/") || path.startsWith("/dev/std");
    return Files.exists(name) && (descriptor || !Files.isRegularFile(name));
  }

  /** The file that a name leads to, so that a symbolic link stays one. */
  public static Path resolved(Path name) throws IOException {
    Path path = name.toAbsolutePath();
    for (int i = 0; i < MOST_LINKS && Files.isSymbolicLink(path); i++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    return path;
  }

  /** Renames a finished draft to the target, whose permissions it takes. */
  public static void replace(Path draft, Path target) throws IOException {
    PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    if (old != null && Files.exists(target)) {
      Files.setPosixFilePermissions(draft, old.readAttributes().permissions());
    }
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  public static void requireWritable(Path name, Path target, boolean special) {
    Path folder = special ? null : target.getParent();
    String problem = "";
    if (Files.isDirectory(target)) {
      problem = "it is a folder";
    } else if (folder != null && !Files.isDirectory(folder)) {
      problem = "there is no folder " + folder;
    } else if (folder != null && !Files.isWritable(folder)) {
      problem = "its folder is read-only";
    } else if (Files.exists(target) && !Files.isWritable(target)) {
      problem = "it is read-only";
    }
    if (!problem.isEmpty()) {
      throw new InvalidInputException("cannot write " + name + ": " + problem);
    }
  }

  @Override
  public void write(int b) throws IOException {
    write(new byte[] {(byte) b}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      opened().write(bytes, offset, length);
    } catch (IOException e) {
      throw new IOException("cannot write " + name + ": " + Failure.reason(e), e);
    }
  }

  /** Puts what was written in the place of the old file. */
  public synchronized void commit() throws IOException {
    try (FileOutputStream stream = opened()) {
      if (special) {
        return;
      }
      stream.getFD().sync();
    }
    replace(draft, target);
  }

  /** Leaves the old file as it was, unless {@link #commit} came first. */
  @Override
  public void close() {
    discard();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // Java is shutting down, so the hook is already deleting the draft.
    }
  }

  /** The draft appears only with the first byte, so a run that is killed earlier leaves none. */
  private synchronized FileOutputStream opened() throws IOException {
    if (closed) {
      throw new IOException("the run has ended");
    }
    if (out == null) {
      out = new FileOutputStream((special ? target : Files.createFile(draft)).toFile(), true);
    }
    return out;
  }

  private synchronized void discard() {
    closed = true;
    try {
      if (out != null) {
        out.close();
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      // The failure that led here is the one to report.
    }
  }
}
