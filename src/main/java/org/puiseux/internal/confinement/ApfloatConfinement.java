package org.puiseux.internal.confinement;

import java.util.function.Supplier;
import org.apfloat.ApfloatContext;

/** Keeps apfloat from touching anything outside the calling thread. */
public final class ApfloatConfinement {
  private static final ApfloatContext IN_MEMORY = inMemory();

  private ApfloatConfinement() {}

  /** By default apfloat starts threads, and writes large numbers to the working directory. */
  private static ApfloatContext inMemory() {
    ApfloatContext context = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    context.setNumberOfProcessors(1);
    context.setMemoryThreshold(Long.MAX_VALUE);
    context.setMaxMemoryBlockSize(Runtime.getRuntime().maxMemory());
    return context;
  }

  /** Runs a step in memory and on this thread, and leaves the host's context as it was. */
  public static <T> T confined(Supplier<T> step) {
    ApfloatContext previous = ApfloatContext.getThreadContext();
    ApfloatContext.setThreadContext(IN_MEMORY);
    try {
      return step.get();
    } finally {
      if (previous == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(previous);
      }
    }
  }
}
