package dev.linelore.internal.session;

import dev.linelore.api.OperatingLevel;
import dev.linelore.api.Report;
import java.util.List;
import java.util.Set;

/** The part that all reports share. */
public record ReportMetadata(
    List<String> warnings, OperatingLevel operatingLevel, Set<Report.Feature> features)
    implements Report {}
