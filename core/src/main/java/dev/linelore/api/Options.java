package dev.linelore.api;

import com.google.auto.value.AutoValue;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How to answer a question. Each question uses the options that concern it. */
@AutoValue
public abstract class Options {
  Options() {}

  /** Returns the options that the command line has without flags. */
  public static Options defaults() {
    return builder().build();
  }

  /** Returns a builder that starts from the defaults. */
  public static Builder builder() {
    return new AutoValue_Options.Builder()
        .mode(Mode.ORIGIN)
        .noAst(false)
        .ignoreRevs(List.of())
        .ignoreRevsFiles(List.of())
        .deep(false)
        .graphDepth(0)
        .why(false)
        .messages(false)
        .releases(false)
        .noCache(false)
        .cacheOnly(false)
        .offline(false)
        .strategies(List.of())
        .monitor(Monitor.NONE);
  }

  /** Returns how far back a line is followed. */
  public abstract Mode mode();

  /** Returns whether cosmetic commits count as changes. Moves and copies are still followed. */
  public abstract boolean noAst();

  /** Returns revisions to look through, as git's {@code --ignore-rev}. */
  public abstract List<String> ignoreRevs();

  /** Returns files of such revisions. An empty path drops the configured and earlier files. */
  public abstract List<Path> ignoreRevsFiles();

  /** Returns whether to search further, list outer pull requests and open squashes. */
  public abstract boolean deep();

  /** Returns how many links away from the pull request to collect issues; 0 collects none. */
  public abstract int graphDepth();

  /** Returns whether to add the {@link Reasons}: those in git, and those on the forge. */
  public abstract boolean why();

  /**
   * Returns whether to add those {@link Reasons} that the change's own messages give, at no cost.
   */
  public abstract boolean messages();

  /** Returns whether to find each {@link Attribution#release()}, as {@link #why()} also does. */
  public abstract boolean releases();

  /** Returns whether the cache is neither read nor written. */
  public abstract boolean noCache();

  /** Returns whether pull requests come from the cache alone. It wins over {@link #noCache()}. */
  public abstract boolean cacheOnly();

  /** Returns whether the network is off, whatever the settings say. */
  public abstract boolean offline();

  /** Returns the name of the remote, in place of the configured or usual one. */
  public abstract Optional<String> remote();

  /** Returns the ids of the only strategies to run, in order; if empty, all run by cost. */
  public abstract List<String> strategies();

  /** Returns who is told of progress, and may cancel. */
  public abstract Monitor monitor();

  /** Returns a builder that starts from these values. */
  public abstract Builder toBuilder();

  /** How far back a line is followed. */
  public enum Mode {
    /** Through moves, copies and cosmetic commits, to the commit that wrote it. */
    ORIGIN,
    /** To the last commit that changed more than its whitespace. */
    CHANGE
  }

  /** Builds {@link Options}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    /** Sets {@link Options#mode()}. */
    public abstract Builder mode(Mode mode);

    /** Sets {@link Options#noAst()}. */
    public abstract Builder noAst(boolean noAst);

    /** Sets {@link Options#ignoreRevs()}. */
    public abstract Builder ignoreRevs(List<String> revisions);

    /** Sets {@link Options#ignoreRevsFiles()}. */
    public abstract Builder ignoreRevsFiles(List<Path> files);

    /** Sets {@link Options#deep()}. */
    public abstract Builder deep(boolean deep);

    /** Sets {@link Options#graphDepth()}, from 0 to 10. */
    public abstract Builder graphDepth(int depth);

    /** Sets {@link Options#why()}. */
    public abstract Builder why(boolean why);

    /** Sets {@link Options#messages()}. */
    public abstract Builder messages(boolean messages);

    /** Sets {@link Options#releases()}. */
    public abstract Builder releases(boolean releases);

    /** Sets {@link Options#noCache()}. */
    public abstract Builder noCache(boolean noCache);

    /** Sets {@link Options#cacheOnly()}. */
    public abstract Builder cacheOnly(boolean cacheOnly);

    /** Sets {@link Options#offline()}. */
    public abstract Builder offline(boolean offline);

    /** Sets {@link Options#remote()}. */
    public abstract Builder remote(@Nullable String name);

    /** Sets {@link Options#strategies()}. */
    public abstract Builder strategies(List<String> ids);

    /** Sets {@link Options#monitor()}. */
    public abstract Builder monitor(Monitor monitor);

    /** Returns the options. */
    public final Options build() {
      return ignoreRevs(List.copyOf(ignoreRevs()))
          .ignoreRevsFiles(List.copyOf(ignoreRevsFiles()))
          .strategies(List.copyOf(strategies()))
          .autoBuild();
    }

    abstract List<String> ignoreRevs();

    abstract List<Path> ignoreRevsFiles();

    abstract List<String> strategies();

    abstract Options autoBuild();
  }
}
