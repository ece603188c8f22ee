package org.puiseux.internal.cli.streams;

import org.puiseux.internal.output.OptionNames;
import org.puiseux.model.Listener;
import org.puiseux.model.Message;

/** Passes notes and progress on, and remembers the stage, so that a timeout can name its cause. */
public final class CurrentStage implements Listener {
  private final Listener next;
  private volatile String name = "reading";

  public CurrentStage(Listener next) {
    this.next = next;
  }

  /** The stage that was last reported. It is empty while standard input is read. */
  public String name() {
    return name;
  }

  @Override
  public void note(String message) {
    next.note(message);
  }

  @Override
  public void progress(String stage, int done, int total) {
    name = stage;
    next.progress(stage, done, total);
  }

  @Override
  public void remark(Message message) {
    note(OptionNames.text(message));
  }
}
