package dev.linelore.it.benchmark;

import java.io.IOException;

/** One group of timings, which prints its figures and their ratios. */
interface Scenario {
  void run(Bench bench, Subject subject) throws IOException;
}
