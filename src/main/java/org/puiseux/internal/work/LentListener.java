package org.puiseux.internal.work;

import org.puiseux.model.Listener;
import org.puiseux.model.Message;

/**
 * Stands for a caller's listener while the call lasts. An object that outlives the call may keep
 * this one, which is then silent and refers to nothing.
 */
final class LentListener implements Listener {
  private static final Listener SILENT = new Listener() {};

  private volatile Listener owner;

  LentListener(Listener owner) {
    this.owner = owner;
  }

  void giveBack() {
    owner = SILENT;
  }

  @Override
  public void note(String message) {
    owner.note(message);
  }

  @Override
  public void remark(Message message) {
    owner.remark(message);
  }

  @Override
  public void progress(String stage, int done, int total) {
    owner.progress(stage, done, total);
  }
}
