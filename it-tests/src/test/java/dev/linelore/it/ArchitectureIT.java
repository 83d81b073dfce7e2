package dev.linelore.it;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the installed jars to the table of modules in docs/architecture.md. */
class ArchitectureIT {
  private static final String API = "dev.linelore.api";
  private static final String SPI = "dev.linelore.spi";
  private static final String BLAME = "dev.linelore.blame.internal";
  private static final List<String> ALWAYS =
      List.of("", "java..", "javax..", "org.jspecify..", "com.google.auto..");

  private static JavaClasses product;

  @BeforeAll
  static void readJars() throws IOException {
    try (Stream<Path> jars = Files.list(Installation.built().home().resolve("lib"))) {
      product =
          new ClassFileImporter()
              .importLocations(
                  jars.filter(jar -> jar.getFileName().toString().startsWith("linelore-"))
                      .map(jar -> Location.of(URI.create("jar:" + jar.toUri() + "!/")))
                      .toList());
    }
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
      api,         ''
      spi,         dev.linelore.api
      internal,    dev.linelore.api dev.linelore.spi com.fasterxml.jackson.core.. com.github.difflib..
      blame,       dev.linelore.api dev.linelore.spi dev.linelore.internal.backend.. org.eclipse.jgit.. org.treesitter..
      ancestry,    dev.linelore.api dev.linelore.spi
      platformapi, dev.linelore.api dev.linelore.spi
      pullrefs,    dev.linelore.api dev.linelore.spi
      patchid,     dev.linelore.api dev.linelore.spi
      github,      dev.linelore.api dev.linelore.spi
      gitlab,      dev.linelore.api dev.linelore.spi
      gitea,       dev.linelore.api dev.linelore.spi
      bitbucket,   dev.linelore.api dev.linelore.spi
      azure,       dev.linelore.api dev.linelore.spi
      cacheh2,     dev.linelore.api dev.linelore.spi org.h2..
      cli,         dev.linelore.api dev.linelore.internal.backend.text picocli.. com.fasterxml.jackson.. org.eclipse.lsp4j.. com.google.gson.. io.modelcontextprotocol.. reactor.. org.reactivestreams..
      """)
  void aModuleUsesOnlyWhatItMay(String module, String mayUse) {
    String own = "dev.linelore." + module + "..";
    String[] allowed =
        Stream.of(ALWAYS, List.of(own), List.of(mayUse.split(" ", -1)))
            .flatMap(List::stream)
            .toArray(String[]::new);

    classes()
        .that()
        .resideInAPackage(own)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(allowed)
        .check(product);
  }

  @Test
  void theSyntaxJudgeKnowsNothingOfGit() {
    noClasses()
        .that()
        .resideInAPackage(BLAME + ".syntax..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(BLAME + "..", "org.eclipse.jgit..")
                .and(not(resideInAnyPackage(BLAME + ".syntax..", "org.eclipse.jgit.diff"))))
        .check(product);
  }

  @Test
  void theGitReaderKnowsNothingOfTrackingOrSyntax() {
    noClasses()
        .that()
        .resideInAPackage(BLAME + ".git..")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(BLAME + "..", "org.treesitter..")
                .and(not(resideInAnyPackage(BLAME + ".git.."))))
        .check(product);
  }

  @Test
  void noPackageHasMoreThanNineSideBySide() {
    assertThat(
            product.getPackage("dev.linelore").getSubpackagesInTree().stream()
                .filter(parent -> parent.getSubpackages().size() > 9)
                .map(JavaPackage::getName))
        .isEmpty();
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            product.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void allButTheApiAndSpiIsInternal() {
    classes()
        .should()
        .resideInAnyPackage(API, SPI, "dev.linelore.internal..", "dev.linelore.*.internal..")
        .check(product);
  }

  @Test
  void thePublicSurfaceHasNoRecordThatCouldNotGrow() {
    noClasses()
        .that()
        .resideInAnyPackage(API, SPI)
        .and()
        .arePublic()
        .should()
        .beRecords()
        .check(product);
  }

  @Test
  void packagesFormNoCycle() {
    slices().matching("dev.linelore.(**)").should().beFreeOfCycles().check(product);
  }

  @Test
  void onlyTheServersUseTheProtocolLibraries() {
    noClasses()
        .that(not(resideInAnyPackage("..serve..")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.eclipse.lsp4j..",
            "io.modelcontextprotocol..",
            "com.fasterxml.jackson.databind..",
            "com.google.gson..")
        .check(product);
  }

  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.linelore.cli..")
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .check(product);
  }
}
