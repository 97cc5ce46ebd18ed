package org.rosin.signal.kernel;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Chooses the kernel. Vector code is slower than scalar code until it has been compiled, so a
 * process starts on the scalar kernel and changes over once it has enough work to repay that.
 */
public final class Kernels {
  private static final String MODULE = "jdk.incubator.vector";
  private static final long PRODUCTS_BEFORE_VECTORS = 500_000_000;
  private static final AtomicLong PRODUCTS = new AtomicLong();

  private Kernels() {}

  /** The kernel for a job of about this many multiplications. */
  public static Kernel forProducts(long products) {
    return PRODUCTS.addAndGet(products) < PRODUCTS_BEFORE_VECTORS
        ? ScalarKernel.INSTANCE
        : fastest();
  }

  /** The vector kernel where this JVM allows it, else the scalar one. */
  static Kernel fastest() {
    return Fastest.KERNEL;
  }

  /** Loaded on first use. */
  private static final class Fastest {
    static final Kernel KERNEL = load();

    /**
     * A JVM that is started with an incubating module warns of it on standard error. One that adds
     * the module later does not; for that, the launcher exports java.base/jdk.internal.module.
     */
    private static Kernel load() {
      try {
        if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
          Class.forName("jdk.internal.module.Modules", true, ClassLoader.getPlatformClassLoader())
              .getMethod("loadModule", String.class)
              .invoke(null, MODULE);
        }
        return VectorKernel.ifFaster();
      } catch (ReflectiveOperationException | LinkageError e) {
        return ScalarKernel.INSTANCE;
      }
    }
  }
}
