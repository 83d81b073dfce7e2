package dev.linelore.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.linelore.spi.Strategy;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles a small plugin, whole or broken, and packs it as a jar. */
public final class PluginJar {
  private static final int CLASS_VERSION_AT = 7;

  private final Map<String, byte[]> files = new TreeMap<>();

  private PluginJar() {}

  /** Returns a strategy whose {@code lookup(request)} has this body, with more members if given. */
  public static PluginJar strategy(String id, int cost, String lookup, String... members) {
    return of(
        Strategy.class,
        """
        public String id() { return "%s"; }
        public int cost() { return %d; }
        public Map<CommitId, Finding> lookup(LookupRequest request) { %s }
        %s
        """
            .formatted(id, cost, lookup, String.join("\n", members)));
  }

  /** Returns a provider of a service: a class with this body, named after it. */
  public static PluginJar of(Class<?> service, String body) {
    String name = "Plugin" + Integer.toHexString(body.hashCode());
    var jar = new PluginJar();
    jar.files.put("META-INF/services/" + service.getName(), name.getBytes(UTF_8));
    String source =
        """
        import dev.linelore.api.*;
        import dev.linelore.spi.*;
        import java.nio.file.*;
        import java.util.*;
        public class %s implements %s { %s }
        """
            .formatted(name, service.getName(), body);
    try {
      jar.compile(name, source);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jar;
  }

  private void compile(String name, String source) throws IOException {
    Path folder = Files.createTempDirectory("plugin");
    Path file = Files.writeString(folder.resolve(name + ".java"), source);
    String classPath = System.getProperty("java.class.path");
    var errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, errors, "-proc:none", "-cp", classPath, file.toString());
    Files.delete(file);
    try (Stream<Path> classes = Files.list(folder)) {
      for (Path each : classes.toList()) {
        files.put(each.getFileName().toString(), Files.readAllBytes(each));
        Files.delete(each);
      }
    }
    Files.delete(folder);
    if (status != 0) {
      throw new IllegalArgumentException(errors.toString(UTF_8));
    }
  }

  /** Moves the files whose names contain a text into a jar of their own, and returns that. */
  public PluginJar split(String text) {
    var other = new PluginJar();
    for (String name : List.copyOf(files.keySet())) {
      if (name.contains(text)) {
        other.files.put(name, files.remove(name));
      }
    }
    return other;
  }

  /** Marks its classes as built for a Java of the far future. */
  public PluginJar forNewerJava() {
    files.forEach(
        (name, bytes) -> {
          if (name.endsWith(".class")) {
            bytes[CLASS_VERSION_AT] = Byte.MAX_VALUE;
          }
        });
    return this;
  }

  /** Writes the jar, and returns its path. */
  public Path writeTo(Path jar) throws IOException {
    Files.createDirectories(jar.getParent());
    try (var out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        out.putNextEntry(new JarEntry(file.getKey()));
        out.write(file.getValue());
      }
    }
    return jar;
  }
}
