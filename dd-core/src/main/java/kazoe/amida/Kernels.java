package kazoe.amida;

import java.util.Optional;

/** Finds the quickest {@link Kernel} that this JVM can run. */
final class Kernels {
  static final Kernel PLAIN = new PlainKernel();

  private static final String VECTOR_MODULE = "jdk.incubator.vector";

  private Kernels() {}

  /** The system property {@code kazoe.plain} rules the vector kernel out. */
  static Kernel quickest() {
    return Boolean.getBoolean("kazoe.plain") ? PLAIN : vector(false).orElse(PLAIN);
  }

  /**
   * Returns the vector kernel, if the JVM has the Vector API.
   *
   * @param evenIfEmulated whether to return it on a processor without 512-bit vectors too
   */
  static synchronized Optional<Kernel> vector(boolean evenIfEmulated) {
    try {
      loadVectorModule();
      return Optional.of(
          Class.forName(Kernels.class.getPackageName() + ".VectorKernel")
              .asSubclass(Kernel.class)
              .getDeclaredConstructor(boolean.class)
              .newInstance(evenIfEmulated));
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  /**
   * With --add-modules every command would start slower, and print a warning. Loading the module
   * late needs --add-exports=java.base/jdk.internal.module=ALL-UNNAMED instead.
   */
  private static void loadVectorModule() throws ReflectiveOperationException {
    try {
      Class.forName(VECTOR_MODULE + ".LongVector", false, Kernels.class.getClassLoader());
    } catch (ClassNotFoundException notYet) {
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, VECTOR_MODULE);
    }
  }
}
