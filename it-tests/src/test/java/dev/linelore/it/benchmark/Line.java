package dev.linelore.it.benchmark;

/** A line of a file, counted from 1. */
record Line(String file, int number) {
  @Override
  public String toString() {
    return file + ":" + number;
  }
}
