package dev.linelore.spi;

import com.google.auto.value.AutoValue;
import dev.linelore.api.Attribution;
import dev.linelore.api.Commit;
import dev.linelore.api.Confidence;
import dev.linelore.api.Node;
import dev.linelore.api.PullRequest;
import dev.linelore.api.Role;
import dev.linelore.api.TrackingMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a {@link Strategy} says about one commit. */
@AutoValue
public abstract class Finding {
  Finding() {}

  /** Starts a finding that ends the search: this pull request landed the commit. */
  public static Builder answer(PullRequest pullRequest) {
    return builder(Verdict.ANSWER).pullRequest(pullRequest);
  }

  /** Starts a finding that stands unless a later strategy refutes or outranks it. */
  public static Builder claim(PullRequest pullRequest) {
    return builder(Verdict.CLAIM).pullRequest(pullRequest).confidence(Confidence.HEURISTIC);
  }

  /**
   * Starts a finding that the commit is another project's, whose number for it means nothing here.
   * If the repository has this remote, the search starts again in that remote's project. If not,
   * the search goes on, and the explanation is shown where it finds nothing.
   */
  public static Builder referral(String remote, String explanation) {
    return refutation(explanation).referredTo(remote);
  }

  /** Starts a finding that the standing claim is wrong, for this reason. */
  public static Builder refutation(String explanation) {
    return builder(Verdict.REFUTATION).explanation(explanation);
  }

  /** Starts a finding that an authority knows the commit and has no pull request for it. */
  public static Builder none() {
    return builder(Verdict.NONE);
  }

  /** Starts a finding that decides nothing, but may give evidence, a source or an explanation. */
  public static Builder undecided() {
    return builder(Verdict.UNDECIDED);
  }

  private static Builder builder(Verdict verdict) {
    return new AutoValue_Finding.Builder()
        .verdict(verdict)
        .confidence(Confidence.EXACT)
        .doubtful(false)
        .release(false)
        .evidence(List.of())
        .source(List.of())
        .carriers(List.of());
  }

  /** Returns its effect on the search. */
  public abstract Verdict verdict();

  /** Returns the pull request of an answer or claim. A missing link is added for it. */
  public abstract Optional<PullRequest> pullRequest();

  /** Returns how it was found; if absent, the strategy's id is shown. */
  public abstract Optional<TrackingMethod> method();

  /** Returns how sure it is. */
  public abstract Confidence confidence();

  /** Returns whether a person, not a tool, may have typed the number: it may be an issue's. */
  public abstract boolean doubtful();

  /**
   * Returns what the pull request rests on. Unless it was set, an answer counts as a record, and a
   * claim as a written number, or a typed one if it is doubtful.
   */
  public final Basis basis() {
    Basis ofClaim = doubtful() ? Basis.TYPED_NUMBER : Basis.WRITTEN_NUMBER;
    return statedBasis().orElse(verdict() == Verdict.ANSWER ? Basis.RECORD : ofClaim);
  }

  abstract Optional<Basis> statedBasis();

  /**
   * Returns whether the pull request merged a branch that others are merged into, such as {@code
   * develop}. One of those may have landed the commit, and this one only carried it.
   */
  public abstract boolean release();

  /** Returns the remote of a {@link #referral}. */
  public abstract Optional<String> referredTo();

  /**
   * Returns the commit that landed it: a merge, or the commit itself. A pull request that landed it
   * inside another's merge is the answer whatever the other's basis, unless it is doubtful.
   */
  public abstract Optional<Commit> landedBy();

  /** Returns the steps between the commit and the pull request, nearest first. */
  public abstract List<Node> evidence();

  /** Returns the change that this commit copies, then its {@link Role#ORIGINAL} pull request. */
  public abstract List<Node> source();

  /**
   * Returns the outer merges and their {@link Role#CARRIED} pull requests, innermost first. Only a
   * deep search shows them.
   */
  public abstract List<Node> carriers();

  /** Returns why no pull request is named, as a phrase for people. */
  public abstract Optional<String> explanation();

  /** Returns a builder that starts from these values. */
  public abstract Builder toBuilder();

  /** A finding's effect on the search. */
  public enum Verdict {
    /** Names the pull request, and ends the search. */
    ANSWER,
    /** Names a pull request, for later strategies to check. */
    CLAIM,
    /** Withdraws the standing claim. */
    REFUTATION,
    /** Withdraws the standing claim; unless other evidence follows, the outcome is "none". */
    NONE,
    /** Leaves the standing claim as it is. */
    UNDECIDED
  }

  /** Builds a {@link Finding}. */
  @AutoValue.Builder
  public abstract static class Builder {
    Builder() {}

    abstract Builder verdict(Verdict verdict);

    abstract Builder pullRequest(PullRequest pullRequest);

    /** Sets {@link Finding#method()}. */
    public abstract Builder method(TrackingMethod method);

    /** Sets {@link Finding#confidence()}. */
    public abstract Builder confidence(Confidence confidence);

    /** Sets {@link Finding#doubtful()}. */
    public abstract Builder doubtful(boolean doubtful);

    /** Sets {@link Finding#basis()}, with the confidence and the doubt that go with it. */
    public final Builder basis(Basis basis) {
      return statedBasis(basis).confidence(basis.confidence()).doubtful(basis.doubtful());
    }

    abstract Builder statedBasis(Basis basis);

    abstract Builder referredTo(String remote);

    /** Sets {@link Finding#release()}. */
    public abstract Builder release(boolean release);

    /** Sets {@link Finding#landedBy()}. */
    public abstract Builder landedBy(Commit merge);

    /** Sets {@link Finding#evidence()}. */
    public abstract Builder evidence(List<Node> nodes);

    /** Sets {@link Finding#source()}. */
    public abstract Builder source(List<Node> nodes);

    /** Sets {@link Finding#source()} to a copy of the change, and what resolving that gave. */
    public final Builder source(Node copy, Attribution resolved) {
      var nodes = new ArrayList<>(List.of(copy));
      for (Node node : resolved.nodes()) {
        if (node.type() == Node.Type.PULL_REQUEST) {
          nodes.add(node.toBuilder().role(Role.ORIGINAL).build());
          break;
        } else if (node.type() == Node.Type.MERGE_COMMIT) {
          nodes.add(node);
        }
      }
      return source(nodes);
    }

    /** Sets {@link Finding#carriers()}. */
    public abstract Builder carriers(List<Node> nodes);

    /** Sets {@link Finding#explanation()}. */
    public abstract Builder explanation(String explanation);

    /** Returns the finding. */
    public final Finding build() {
      return evidence(List.copyOf(evidence()))
          .source(List.copyOf(source()))
          .carriers(List.copyOf(carriers()))
          .autoBuild();
    }

    abstract List<Node> evidence();

    abstract List<Node> source();

    abstract List<Node> carriers();

    abstract Finding autoBuild();
  }
}
