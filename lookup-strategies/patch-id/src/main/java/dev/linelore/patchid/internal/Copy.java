package dev.linelore.patchid.internal;

import dev.linelore.api.Commit;

/** Another commit with the same patch. */
record Copy(Commit commit, String patchId) {}
