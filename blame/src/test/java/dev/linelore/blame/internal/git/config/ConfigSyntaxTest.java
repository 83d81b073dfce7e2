package dev.linelore.blame.internal.git.config;

import static org.assertj.core.api.Assertions.assertThat;

import dev.linelore.api.ErrorCode;
import dev.linelore.api.LineLoreException;
import dev.linelore.internal.backend.Environment;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class ConfigSyntaxTest {
  @Property(seed = "7", tries = 300)
  void aQuotedValueComesBack(
      @ForAll
          @Chars({'a', 'Z', ' ', '\t', '\n', '"', '\\', '#', ';', '=', '[', 'ö'})
          @StringLength(max = 20)
          String value) {
    String quoted = value.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n");
    assertThat(ConfigParser.parse("[A \"B\"]\r\nC = \"" + quoted + "\" # note", "test"))
        .containsExactly(new Setting("a.B.c", value));
  }

  @Property(seed = "7")
  void anyTextIsReadOrRefusedByName(
      @ForAll
          @Chars({'a', '.', ' ', '\n', '"', '\\', '\'', '#', '=', '[', ']'})
          @StringLength(max = 12)
          String text) {
    List<Supplier<List<Setting>>> parsers =
        List.of(
            () -> ConfigParser.parse("[a" + text, "test"),
            () -> ConfigParser.parse("[a]b=" + text, "test"),
            () ->
                EnvironmentSettings.of(
                    new Environment(Map.of("GIT_CONFIG_PARAMETERS", "'" + text))));
    for (Supplier<List<Setting>> parser : parsers) {
      try {
        assertThat(parser.get())
            .allSatisfy(
                setting -> assertThat(setting.key()).isEqualTo(Setting.canonical(setting.key())));
      } catch (LineLoreException e) {
        assertThat(e.code()).isEqualTo(ErrorCode.INVALID_OPTION);
      }
    }
  }
}
