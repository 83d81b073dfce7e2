package dev.linelore.blame.internal.git.objects.content;

import dev.linelore.blame.internal.git.io.ObjectId;

/** A file of a tree. The blob of a symbolic link holds its target. */
public record TreeFile(TreePath path, ObjectId blob, boolean link) {}
