package dev.linelore.internal.engine;

import com.google.auto.service.AutoService;
import dev.linelore.api.LineLore;
import dev.linelore.internal.backend.Environment;
import dev.linelore.internal.session.Sessions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The provider behind {@link LineLore#builder()}. */
@AutoService(LineLore.Builder.class)
public final class EngineBuilder implements LineLore.Builder {
  private final List<Path> pluginFolders = new ArrayList<>();
  private Path directory = Path.of("");
  private Map<String, String> variables = System.getenv();

  @Override
  public LineLore.Builder directory(Path directory) {
    this.directory = directory;
    return this;
  }

  @Override
  public LineLore.Builder environment(Map<String, String> variables) {
    this.variables = variables;
    return this;
  }

  @Override
  public LineLore.Builder pluginFolder(Path folder) {
    pluginFolders.add(folder);
    return this;
  }

  @Override
  public LineLore build() {
    return new Engine(
        new Sessions(directory.toAbsolutePath(), new Environment(variables), pluginFolders));
  }
}
