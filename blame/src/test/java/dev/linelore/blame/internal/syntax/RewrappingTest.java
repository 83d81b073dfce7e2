package dev.linelore.blame.internal.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.blame.internal.syntax.CosmeticJudge.Comparison;
import dev.linelore.blame.internal.syntax.CosmeticJudge.Match;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** Calls made of a few recurring names, wrapped at random, in every language. */
class RewrappingTest {
  private static final List<String> NAMES = List.of("a", "b", "c", "d");
  private static final int CALLS = 4;

  /** A file in one language: the line before the calls, what ends each, and the line after. */
  record Frame(String path, String head, String terminator, String tail) {}

  @Provide
  Arbitrary<Frame> frames() {
    return Arbitraries.of(
        new Frame("a.py", "def f():", "", ""),
        new Frame("a.rb", "def f", "", "end"),
        new Frame("a.java", "class A { void f() {", ";", "}}"),
        new Frame("a.cs", "class A { void F() {", ";", "}}"),
        new Frame("a.js", "function f() {", ";", "}"),
        new Frame("a.ts", "function f() {", "", "}"),
        new Frame("a.tsx", "function f() {", ";", "}"),
        new Frame("a.go", "package p; func f() {", "", "}"),
        new Frame("a.rs", "fn f() {", ";", "}"),
        new Frame("a.c", "void f() {", ";", "}"),
        new Frame("a.cpp", "void f() {", ";", "}"),
        new Frame("a.php", "<?php function f() {", ";", "}"),
        new Frame("a.scala", "def f() = {", "", "}"),
        new Frame("a.kt", "fun f() {", "", "}"),
        new Frame("a.swift", "func f() {", "", "}"));
  }

  @Property(tries = 150, seed = "7")
  void aWrappedLineIsFoundInItsStatement(@ForAll("frames") Frame frame, @ForAll Random random) {
    List<List<String>> calls = calls(random);
    Layout after = new Layout(frame, calls, random::nextBoolean);
    Comparison comparison =
        Judging.compare(frame.path(), new Layout(frame, calls, () -> false).text(), after.text());

    for (int call = 0; call < CALLS; call++) {
      boolean wrapped = Set.copyOf(after.lines.get(call)).size() > 1;
      for (int line : wrapped ? after.lines.get(call) : List.<Integer>of()) {
        assertThat(comparison.cosmeticSource(line).map(Match::beforeLines))
            .as(after.text())
            .contains(List.of(call + 1));
      }
    }
  }

  @Property(tries = 400, seed = "11")
  void aChangedTokenIsNeverLookedThrough(@ForAll("frames") Frame frame, @ForAll Random random) {
    List<List<String>> calls = calls(random);
    String before = new Layout(frame, calls, random::nextBoolean).text();
    int call = random.nextInt(CALLS);
    List<String> tokens = calls.get(call);
    List<Integer> changeable =
        IntStream.range(0, tokens.size())
            .filter(i -> !"(,)".contains(tokens.get(i)))
            .boxed()
            .toList();
    int changed = changeable.get(random.nextInt(changeable.size()));
    tokens.set(changed, another(tokens.get(changed)));
    Layout after = new Layout(frame, calls, random::nextBoolean);

    Comparison comparison = Judging.compare(frame.path(), before, after.text());

    assertThat(comparison.cosmeticSource(after.lines.get(call).get(changed)))
        .as(before + after.text())
        .isEmpty();
  }

  @Property(tries = 400, seed = "13")
  void aLineThatLostOrGainedANameIsNeverLookedThrough(
      @ForAll("frames") Frame frame, @ForAll Random random) {
    List<String> names = new ArrayList<>(List.of("order", "basket", "customer", "address", "1"));
    Collections.shuffle(names, random);
    List<String> changed = new ArrayList<>(names);
    if (random.nextBoolean()) {
      changed.remove(random.nextInt(names.size()));
    } else {
      changed.add(random.nextInt(names.size() + 1), "extra");
    }
    String call =
        frame.head() + "\n  ship(%s,\n    %s)" + frame.terminator() + "\n" + frame.tail() + "\n";
    String after =
        call.formatted(String.join(", ", changed), random.nextBoolean() ? "carrier" : "courier");

    assertThat(
            Judging.compare(
                    frame.path(), call.formatted(String.join(", ", names), "carrier"), after)
                .cosmeticSource(1))
        .as(after)
        .isEmpty();
  }

  private static String another(String token) {
    if (NAMES.contains(token)) {
      return NAMES.get((NAMES.indexOf(token) + 1) % NAMES.size());
    }
    return token.equals("+") ? "-" : "other";
  }

  private static List<List<String>> calls(Random random) {
    List<List<String>> calls = new ArrayList<>();
    for (int i = 0; i < CALLS; i++) {
      List<String> tokens = new ArrayList<>(List.of("call" + i));
      addArguments(tokens, random, 2);
      calls.add(tokens);
    }
    return calls;
  }

  private static void addArguments(List<String> tokens, Random random, int depth) {
    tokens.add("(");
    for (int left = random.nextInt(3); left >= 0; left--) {
      tokens.add(NAMES.get(random.nextInt(NAMES.size())));
      if (depth > 0 && random.nextInt(3) == 0) {
        addArguments(tokens, random, depth - 1);
      } else if (random.nextInt(3) == 0) {
        tokens.addAll(List.of("+", NAMES.get(random.nextInt(NAMES.size()))));
      }
      tokens.add(left > 0 ? "," : ")");
    }
  }

  /** A file of calls, each starting a line, and the line of each token. */
  private static final class Layout {
    final List<List<Integer>> lines = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int line;

    Layout(Frame frame, List<List<String>> calls, BooleanSupplier wraps) {
      text.append(frame.head());
      for (List<String> call : calls) {
        List<Integer> tokenLines = new ArrayList<>();
        newLine();
        for (String token : call) {
          tokenLines.add(line);
          text.append(token.equals("+") || token.equals("-") ? " " + token + " " : token);
          if ("(,".contains(token) && wraps.getAsBoolean()) {
            newLine();
          }
        }
        text.append(frame.terminator());
        lines.add(tokenLines);
      }
      text.append('\n').append(frame.tail()).append('\n');
    }

    private void newLine() {
      text.append("\n  ");
      line++;
    }

    String text() {
      return text.toString();
    }
  }
}
