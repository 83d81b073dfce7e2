package dev.linelore.it.promises;

import dev.linelore.api.Monitor;
import dev.linelore.spi.Cache;
import dev.linelore.spi.Forge;
import dev.linelore.spi.PlatformAdapter;
import dev.linelore.spi.Strategy;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Describes what a program can link against. */
final class JavaSurface {
  /** Users implement these, so one more abstract method would break them. */
  private static final Set<Class<?>> IMPLEMENTED_BY_USERS =
      Set.of(Strategy.class, PlatformAdapter.class, Forge.class, Cache.class, Monitor.class);

  private JavaSurface() {}

  static Stream<String> of(Class<?> type) {
    for (Class<?> outer = type; outer != null; outer = outer.getEnclosingClass()) {
      if (!Modifier.isPublic(outer.getModifiers())) {
        return Stream.empty();
      }
    }
    var facts = new ArrayList<>(List.of(type.toGenericString()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .forEach(parent -> facts.add("is a " + parent.getTypeName()));
    Stream.of(type.getDeclaredFields())
        .filter(JavaSurface::isVisible)
        .map(Field::toGenericString)
        .forEach(facts::add);
    Stream.<Executable>concat(
            Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(JavaSurface::isVisible)
        .map(JavaSurface::signature)
        .forEach(facts::add);
    if (IMPLEMENTED_BY_USERS.contains(type)) {
      facts.add(
          "requires "
              + Stream.of(type.getMethods())
                  .filter(method -> Modifier.isAbstract(method.getModifiers()))
                  .map(JavaSurface::signature)
                  .sorted()
                  .toList());
    }
    String name = type.getName().replace("dev.linelore.", "");
    return facts.stream()
        .map(
            fact ->
                name
                    + ": "
                    + fact.replace(type.getName() + ".", "")
                        .replaceAll("dev\\.linelore\\.|java\\.(lang|util)\\.(?=[A-Z])", ""));
  }

  /** Leaves out whether a method is abstract, which is nothing to its callers. */
  private static String signature(Executable member) {
    String start =
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    return (Modifier.isStatic(member.getModifiers()) ? "static " : "")
        + start
        + Stream.of(member.getGenericParameterTypes())
            .map(Type::getTypeName)
            .collect(Collectors.joining(", ", "(", ")"))
        + Stream.of(member.getExceptionTypes())
            .map(thrown -> " throws " + thrown.getName())
            .collect(Collectors.joining());
  }

  private static boolean isVisible(Member member) {
    return !member.isSynthetic()
        && (Modifier.isPublic(member.getModifiers())
            || Modifier.isProtected(member.getModifiers()));
  }
}
