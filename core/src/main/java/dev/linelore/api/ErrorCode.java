package dev.linelore.api;

/** The kinds of failure. Later releases may add some. */
public enum ErrorCode {
  /** The path is in no git repository, or in one that git would not trust. */
  NOT_GIT_REPO,
  /** There is no such file. */
  FILE_NOT_FOUND,
  /** The lines are malformed, or not in the file. */
  INVALID_LINE,
  /** The repository could not be read while tracking lines. */
  GIT_BLAME_FAILED,
  /** The repository could not be read, or the user's git failed. */
  GIT_COMMAND_FAILED,
  /** The user's git did not finish in time. */
  GIT_TIMEOUT,
  /** The forge has no such pull request. */
  PR_NOT_FOUND,
  /** The forge has no such issue. */
  ISSUE_NOT_FOUND,
  /** No adapter recognises the remote. */
  PLATFORM_UNKNOWN,
  /** The forge needs a token, or refused the one it got. */
  CLI_NOT_AUTHENTICATED,
  /** The forge allows no more requests for now. */
  API_RATE_LIMITED,
  /** The forge could not be asked, or its reply made no sense. */
  API_REQUEST_FAILED,
  /** There is no such remote, or a URL cannot be used. */
  INVALID_REMOTE_URL,
  /** The repository has no such revision. */
  UNKNOWN_REVISION,
  /** The file has no lines of text. */
  BINARY_FILE,
  /** The repository uses a format that linelore cannot read. */
  UNSUPPORTED_REPOSITORY,
  /** An object that the answer needs is not in the repository. */
  MISSING_OBJECT,
  /** An input is past one of the documented limits. */
  LIMIT_EXCEEDED,
  /** A plugin that the answer needs failed. */
  PLUGIN_FAILED,
  /** An option or setting has a value that cannot be used. */
  INVALID_OPTION,
  /** Anything else. */
  UNKNOWN;

  /** Returns whether the same question may succeed later, as it is. */
  public boolean recoverable() {
    return switch (this) {
      case GIT_TIMEOUT,
          CLI_NOT_AUTHENTICATED,
          API_RATE_LIMITED,
          API_REQUEST_FAILED,
          MISSING_OBJECT ->
          true;
      default -> false;
    };
  }
}
