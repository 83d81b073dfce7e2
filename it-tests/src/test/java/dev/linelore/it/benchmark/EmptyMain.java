package dev.linelore.it.benchmark;

/** The floor for any Java program. */
final class EmptyMain {
  private EmptyMain() {}

  public static void main(String[] arguments) {}
}
