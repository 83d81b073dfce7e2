package dev.linelore.blame.internal.git.refs;

import java.util.List;
import java.util.Optional;

/** A place for pull requests' heads: a folder, then the number, then perhaps a last component. */
public record PullNamespace(String folder, String suffix) {
  /** Where forges publish them: GitHub, Gitea and Forgejo; GitLab; Bitbucket Data Center. */
  public static final List<PullNamespace> PUBLISHED =
      List.of(
          new PullNamespace("refs/pull/", "/head"),
          new PullNamespace("refs/merge-requests/", "/head"),
          new PullNamespace("refs/pull-requests/", "/from"));

  /** The folder of all that linelore fetches. */
  public static final String OWN_ROOT = "refs/linelore/";

  private static final int MOST_DIGITS = 9;

  /** Returns linelore's own. It is flat, so that one folder's time shows any change to it. */
  public static PullNamespace own(String remote) {
    return new PullNamespace(OWN_ROOT + remote + "/pull/", "");
  }

  /** Returns the names in it as a refspec writes them. */
  public String pattern() {
    return folder + '*' + suffix;
  }

  String name(int number) {
    return folder + number + suffix;
  }

  /** Returns the number of a ref that is in this namespace, or else 0. */
  public int number(String ref) {
    int end = ref.length() - suffix.length();
    int digits = end - folder.length();
    if (digits < 1 || digits > MOST_DIGITS || !ref.startsWith(folder) || !ref.endsWith(suffix)) {
      return 0;
    }
    int number = 0;
    for (int i = folder.length(); i < end; i++) {
      char c = ref.charAt(i);
      if (c < (number == 0 ? '1' : '0') || c > '9') {
        return 0;
      }
      number = number * 10 + (c - '0');
    }
    return number;
  }

  /** Returns where a refspec puts the refs of this namespace, if it fetches them all. */
  Optional<PullNamespace> fetchedBy(String refspec) {
    String[] sides = refspec.substring(refspec.startsWith("+") ? 1 : 0).split(":", -1);
    int star = sides[0].indexOf('*');
    if (sides.length != 2 || star < 0) {
      return Optional.empty();
    }
    String before = sides[0].substring(0, star);
    String after = sides[0].substring(star + 1);
    if (!folder.startsWith(before) || !suffix.endsWith(after)) {
      return Optional.empty();
    }
    String matched = pattern().substring(before.length(), pattern().length() - after.length());
    String[] target = sides[1].replace("*", matched).split("\\*", -1);
    return target.length == 2 && target[0].startsWith("refs/") && target[0].endsWith("/")
        ? Optional.of(new PullNamespace(target[0], target[1]))
        : Optional.empty();
  }
}
