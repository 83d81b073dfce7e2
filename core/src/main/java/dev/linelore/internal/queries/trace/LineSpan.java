package dev.linelore.internal.queries.trace;

import dev.linelore.api.Reasons;
import dev.linelore.api.Span;
import dev.linelore.internal.lookup.Resolution;
import dev.linelore.internal.session.DelegatingAttribution;
import java.util.List;
import java.util.Optional;

/** Neighbouring lines with one answer. */
record LineSpan(
    int startLine,
    int endLine,
    List<String> text,
    Optional<String> originPath,
    Resolution resolution,
    Optional<Reasons> reasons)
    implements Span, DelegatingAttribution {}
