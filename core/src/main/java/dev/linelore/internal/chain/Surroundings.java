package dev.linelore.internal.chain;

import dev.linelore.internal.cache.CacheSession;
import dev.linelore.internal.forge.ForgeSession;
import dev.linelore.internal.git.GitRepository;
import dev.linelore.internal.inquiry.Inquiry;
import dev.linelore.internal.plugin.Plugins;

/** What one question has at hand in one repository. */
public record Surroundings(
    Inquiry inquiry,
    GitRepository repository,
    Plugins plugins,
    CacheSession cache,
    ForgeSession forge) {}
