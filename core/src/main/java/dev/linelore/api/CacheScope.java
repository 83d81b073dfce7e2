package dev.linelore.api;

/** Which part of the cache is meant. */
public enum CacheScope {
  /** What is kept for the repository around the directory. */
  REPOSITORY,
  /** What is kept for every repository. */
  ALL
}
