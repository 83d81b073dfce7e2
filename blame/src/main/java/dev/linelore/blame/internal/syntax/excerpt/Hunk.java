package dev.linelore.blame.internal.syntax.excerpt;

/** Older lines, and the newer lines that took their place. An end is the line after the last. */
public record Hunk(int oldStart, int oldEnd, int newStart, int newEnd) {}
