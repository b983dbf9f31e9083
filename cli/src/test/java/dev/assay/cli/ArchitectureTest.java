package dev.assay.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.INTERFACES;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.assay.catalogue.Catalogue;
import dev.assay.foundation.Internal;
import dev.assay.models.Scorer;
import dev.assay.models.ScorerType;
import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.assay");

  @Test
  void modulesDependOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("foundation")
        .definedBy("dev.assay.foundation..")
        .layer("catalogue")
        .definedBy("dev.assay.catalogue..")
        .layer("datasets")
        .definedBy("dev.assay.datasets..")
        .layer("models")
        .definedBy("dev.assay.models..")
        .layer("harness")
        .definedBy("dev.assay.harness..")
        .layer("reports")
        .definedBy("dev.assay.reports..")
        .layer("suites")
        .definedBy("dev.assay.suites..")
        .layer("cli")
        .definedBy("dev.assay.cli..")
        .whereLayer("foundation")
        .mayNotAccessAnyLayer()
        .whereLayer("catalogue")
        .mayOnlyAccessLayers("foundation")
        .whereLayer("datasets")
        .mayOnlyAccessLayers("foundation")
        .whereLayer("models")
        .mayOnlyAccessLayers("foundation", "catalogue", "datasets")
        .whereLayer("harness")
        .mayOnlyAccessLayers("foundation", "catalogue", "datasets", "models")
        .whereLayer("reports")
        .mayOnlyAccessLayers("foundation", "catalogue", "datasets", "harness")
        .whereLayer("suites")
        .mayOnlyAccessLayers("foundation", "catalogue", "datasets", "models", "harness", "reports")
        .whereLayer("cli")
        .mayNotBeAccessedByAnyLayer()
        .check(CLASSES);
  }

  @Test
  void noPackagesFormACycle() {
    slices().matching("dev.assay.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    Assertions.assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void theHarnessSeesNoConcreteScorer() {
    DescribedPredicate<JavaClass> scorer =
        assignableTo(Scorer.class)
            .or(assignableTo(ScorerType.class))
            .and(DescribedPredicate.not(INTERFACES));
    DescribedPredicate<JavaClass> beyondTheBoundary =
        resideInAPackage("dev.assay.models..")
            .and(
                resideOutsideOfPackages(
                    "dev.assay.models",
                    "dev.assay.models.keys",
                    "dev.assay.models.fit..",
                    "dev.assay.models.fitted..",
                    "dev.assay.models.prediction..",
                    "dev.assay.models.diagnostics.."));
    noClasses()
        .that()
        .resideInAPackage("dev.assay.harness..")
        .should()
        .dependOnClassesThat(scorer.or(beyondTheBoundary))
        .check(CLASSES);
  }

  @Test
  void theEngineAndThePopulationKnowNoTarget() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.assay.harness.engine..",
            "dev.assay.harness.run..",
            "dev.assay.harness.tally..",
            "dev.assay.datasets.population..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.assay.harness.pd..", "dev.assay.datasets.target..")
        .check(CLASSES);
  }

  @Test
  void reportsReadOnlyResults() {
    noClasses()
        .that()
        .resideInAPackage("dev.assay.reports..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.assay.harness.run..",
            "dev.assay.harness.engine..",
            "dev.assay.harness.pd..",
            "dev.assay.harness.tally..",
            "org.apache.commons.statistics..")
        .check(CLASSES);
  }

  @Test
  void nothingOpensANetworkConnection() {
    noClasses()
        .should()
        .dependOnClassesThat(
            DescribedPredicate.describe(
                "reach the network",
                (JavaClass type) ->
                    type.getName()
                        .matches("java\\.net\\.(http\\..*|.*Socket.*|Inet.*|.*URLConnection)")))
        .check(CLASSES);
  }

  /** A line may be added to the list, but none may ever leave it. */
  @Test
  void thePublicSurfaceIsWhatWasPromised() throws IOException {
    Stream<String> java =
        CLASSES.stream()
            .filter(type -> type.getModifiers().contains(JavaModifier.PUBLIC))
            .map(JavaClass::getName)
            .filter(name -> !isInternal(name))
            .flatMap(name -> members(load(name)));
    Stream<String> flags =
        Main.commandLine().getSubcommands().entrySet().stream()
            .flatMap(
                command ->
                    command.getValue().getCommandSpec().options().stream()
                        .map(option -> "assay " + command.getKey() + " " + option.longestName()));
    Stream<String> metrics = Catalogue.names().stream().map(name -> "metric " + name);
    List<String> surface =
        Stream.of(java, flags, metrics).flatMap(lines -> lines.sorted()).toList();
    String promised = "cli/src/test/resources/public-surface.txt";
    Assertions.assertThat(Files.readAllLines(Shell.ROOT.resolve(promised)))
        .as("what was promised")
        .isSubsetOf(surface);
    Snapshots.assertCurrent(promised, String.join("\n", surface) + "\n");
  }

  private static boolean isInternal(String name) {
    if (CLASSES.get(name).getPackage().isAnnotatedWith(Internal.class)) {
      return true;
    }
    for (Class<?> type = load(name); type != null; type = type.getEnclosingClass()) {
      if (type.isAnnotationPresent(Internal.class) || !Modifier.isPublic(type.getModifiers())) {
        return true;
      }
    }
    return false;
  }

  private static Class<?> load(String name) {
    try {
      return Class.forName(name, false, ArchitectureTest.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
        .flatMap(Arrays::stream)
        .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !((AnnotatedElement) member).isAnnotationPresent(Internal.class))
        .filter(
            member ->
                !Set.of("equals", "hashCode", "toString", "values", "valueOf")
                    .contains(member.getName()))
        .map(
            member ->
                type.getName()
                    + ": "
                    + member
                        .toString()
                        .replace(type.getName() + ".", "")
                        .replaceAll("public |final |\\b(?:[a-z]+\\.)+", ""));
  }
}
