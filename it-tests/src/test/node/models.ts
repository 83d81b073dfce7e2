// The vendors' published models, as the types of the adapters' sample replies.
import type { components as Cloud } from "./node_modules/@coderabbitai/bitbucket/dist/cloud/openapi/openapi-typescript";
import type { components as Server } from "./node_modules/@coderabbitai/bitbucket/dist/server/openapi/openapi-typescript";
import type * as Azure from "azure-devops-node-api/interfaces/GitInterfaces";

/** Atlassian's models allow any further member. Here only the named ones count, and all are optional. */
type Named<T> = T extends readonly (infer Item)[]
  ? Named<Item>[]
  : T extends object
    ? { [Key in keyof T as string extends Key ? never : Key]?: Key extends "type" ? string : Named<T[Key]> }
    : T;

/** Microsoft's client turns names into numbers and texts into dates; a reply has the former. */
type Sent<T> = T extends Date
  ? string
  : T extends (infer Item)[]
    ? Sent<Item>[]
    : T extends object
      ? { [Key in keyof T]?: Key extends "status" | "commentType" ? string : Sent<T[Key]> }
      : T;

// What is joined with & is not in the models, and is known from other clients alone.
type CloudComment = Named<Cloud["schemas"]["comment"]> & Named<Cloud["schemas"]["pullrequest_comment"]> & { inline?: { start_to?: number } };
type ServerComment = Named<Server["schemas"]["RestComment"]>;
type ServerAnchor = Omit<Named<Server["schemas"]["RestCommentThreadDiffAnchor"]>, "path"> & { path?: string; orphaned?: boolean };
type ServerActivity = Named<Server["schemas"]["RestPullRequestActivity"]> & {
  commentAction?: string;
  comment?: ServerComment;
  commentAnchor?: ServerAnchor;
  commit?: Named<Server["schemas"]["RestCommit"]>;
};

export interface Samples {
  "cloud-pull-request": Named<Cloud["schemas"]["pullrequest"]>;
  "cloud-comments": Omit<Named<Cloud["schemas"]["paginated_pullrequest_comments"]>, "values"> & { values: CloudComment[] };
  "data-center-pull-request": Named<Server["schemas"]["RestPullRequest"]> & { author?: Named<Server["schemas"]["RestPullRequestParticipant"]> };
  "data-center-activities": { isLastPage: boolean; nextPageStart?: number; values: ServerActivity[] };
  "pull-request": Sent<Azure.GitPullRequest>;
  threads: { value: Sent<Azure.GitPullRequestCommentThread>[] };
  iterations: { value: Sent<Azure.GitPullRequestIteration>[] };
  commits: { value: Sent<Azure.GitCommitRef>[] };
}
