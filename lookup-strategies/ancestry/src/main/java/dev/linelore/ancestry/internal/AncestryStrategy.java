package dev.linelore.ancestry.internal;

import com.google.auto.service.AutoService;
import dev.linelore.ancestry.internal.message.BackMerges;
import dev.linelore.ancestry.internal.message.MessageReader;
import dev.linelore.ancestry.internal.message.Project;
import dev.linelore.api.CommitId;
import dev.linelore.spi.Finding;
import dev.linelore.spi.LookupRequest;
import dev.linelore.spi.Strategy;
import java.util.Map;

/**
 * Names a commit's pull request from the merges that introduced it, and from its own message.
 *
 * <p>All that it says is a claim, since messages can be edited, copied, or written in a fork.
 */
@AutoService(Strategy.class)
public final class AncestryStrategy implements Strategy {
  @Override
  public String id() {
    return "ancestry";
  }

  @Override
  public int cost() {
    return 100;
  }

  @Override
  public Map<CommitId, Finding> lookup(LookupRequest request) {
    Project project = Project.of(request);
    var reader = new MessageReader(project, request.settings());
    var branches = new BranchSearch(request, new BackMerges(project));
    var picks = branches.trunkLine().map(line -> new UnmarkedPicks(request.history(), line));
    var evidence = new MessageEvidence(request, reader, new Sources(request, reader, picks));
    return branches.find(evidence::findingFor);
  }
}
