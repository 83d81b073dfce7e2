/**
 * Git's object storage, read in place behind JGit's types: packs, loose objects and commit-graphs.
 * JGit's own file repository is not used because it probes the file system, reads whole indexes and
 * keeps process-wide settings.
 */
@NullMarked
package dev.linelore.blame.internal.git.objects.storage;

import org.jspecify.annotations.NullMarked;
