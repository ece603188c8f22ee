package org.puiseux.internal.cli.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** The status line, under a clock that the test moves. */
class StatusLineTest {
  private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
  private final AtomicLong millis = new AtomicLong();
  private final StatusLine line =
      new StatusLine(
          new PrintStream(terminal, false, StandardCharsets.UTF_8), () -> millis.get() * 1_000_000);

  @Test
  void aWaitOverASecondShowsItsStageAndTheTime() {
    line.set("resultant", 0, 0);
    assertEquals("", shownAt(900));
    assertEquals("\rresultant, 1 s", shownAt(1100));
    assertEquals("", shownAt(1200));
    assertEquals("\rresultant, 12 s", shownAt(12_000));
    line.set("series", 1, 4);
    assertEquals("\r[######------------------] series 1/4, 12 s", shownAt(12_100));
  }

  @Test
  void otherTextIsNeverOverwritten() {
    line.set("series", 0, 1);
    assertEquals("\rseries, 2 s", shownAt(2000));
    line.yieldTo(true);
    assertEquals("\r           \r", shownAt(9000));
    line.yieldTo(false);
    assertEquals("", shownAt(9500));
    assertEquals("\rseries, 10 s", shownAt(10_000));
  }

  @Test
  void nothingIsShownWithoutATerminal() {
    Messages messages =
        new Messages(new PrintStream(terminal, true, StandardCharsets.UTF_8), false);
    messages.progress("series", 1, 4);
    messages.note("a");
    assertEquals("note: a\n", shownAt(5000));
  }

  private String shownAt(long time) {
    millis.set(time);
    line.tick();
    String shown = terminal.toString(StandardCharsets.UTF_8);
    terminal.reset();
    return shown;
  }
}
