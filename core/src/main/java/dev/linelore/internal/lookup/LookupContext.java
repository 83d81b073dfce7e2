package dev.linelore.internal.lookup;

import dev.linelore.internal.backend.GitRepository;
import dev.linelore.internal.backend.QueryContext;
import dev.linelore.internal.cache.CacheSession;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.internal.plugins.Plugins;

/** What one question has at hand in one repository, for the project of one remote. */
public record LookupContext(
    QueryContext query,
    GitRepository repository,
    Plugins plugins,
    CacheSession cache,
    ForgeSession forge) {}
