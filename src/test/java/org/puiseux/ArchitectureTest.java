package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final String ROOT = "org.puiseux";

  /** A package imports only from those before it. Its subpackages count as part of it. */
  private static final List<String> LAYERS =
      Stream.of(
              ".internal.confinement",
              ".internal.euclid",
              ".model",
              ".internal.work",
              ".internal.ball",
              ".internal.roots",
              ".internal.algebra",
              ".internal.curve",
              ".internal.formula",
              ".internal.input",
              ".internal.series.polygon",
              ".internal.series.exact",
              ".internal.series.modular",
              ".internal.series.guided",
              ".internal.local",
              ".internal.surface",
              ".internal.invariants",
              ".internal.evaluate",
              ".internal.monodromy",
              ".internal.asymptotics",
              ".internal.functions",
              ".internal.recurrence",
              ".internal.integrals",
              "",
              ".internal.experiment",
              ".internal.output",
              ".format",
              ".internal.cli")
          .map(ROOT::concat)
          .toList();

  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .importUrl(Curve.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void packagesImportOnlyFromEarlierLayers() {
    Set<String> faults = new TreeSet<>();
    for (JavaClass type : MAIN) {
      assertTrue(layer(type) >= 0, type.getPackageName() + " is in no layer");
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        if (layer(use.getTargetClass()) > layer(type)) {
          faults.add(use.getDescription());
        }
      }
    }
    assertTrue(MAIN.contain(Puiseux.class));
    assertEquals(Set.of(), faults);
  }

  @Test
  void theLibraryDoesNotNeedTheOptionalDependencies() {
    Set<String> faults = new TreeSet<>();
    for (JavaClass type : MAIN) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        String target = use.getTargetClass().getBaseComponentType().getName();
        boolean optional = target.startsWith("picocli.") || target.startsWith("org.ejml.");
        if (optional && layer(type) <= LAYERS.indexOf(ROOT)) {
          faults.add(use.getDescription());
        }
      }
    }
    assertEquals(Set.of(), faults);
  }

  @Test
  void oneLayerAloneImportsRings() {
    Set<String> packages = new TreeSet<>();
    for (JavaClass type : MAIN) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        if (use.getTargetClass().getBaseComponentType().getName().startsWith("cc.redberry.")) {
          packages.add(LAYERS.get(layer(type)));
        }
      }
    }
    assertEquals(Set.of(ROOT + ".internal.algebra"), packages);
  }

  @Test
  void thePublicApiShowsOnlyItselfTheJdkAndApfloat() {
    Set<String> faults = new TreeSet<>();
    for (JavaClass type : MAIN) {
      if (isApi(type)) {
        signatures(type)
            .flatMap(used -> used.getAllInvolvedRawTypes().stream())
            .filter(used -> !isApi(used) && !used.isPrimitive())
            .filter(used -> !used.getName().matches("java\\..*|org\\.apfloat\\.\\w+"))
            .forEach(used -> faults.add(type.getName() + " shows " + used.getName()));
      }
    }
    assertEquals(Set.of(), faults);
  }

  @Test
  void theLibraryNamesNoOptionOfTheCommandLine() throws IOException {
    Pattern option = Pattern.compile("\"[^\"\n]*--[a-z]{2}");
    Set<String> faults = new TreeSet<>();
    for (JavaClass type : MAIN) {
      if (type.isTopLevelClass() && layer(type) <= LAYERS.indexOf(ROOT)) {
        String source =
            Files.readString(Path.of("src/main/java", type.getName().replace('.', '/') + ".java"));
        if (option.matcher(source).find()) {
          faults.add(type.getName());
        }
      }
    }
    assertEquals(Set.of(), faults);
  }

  @Test
  void noClassNameStandsTwice() {
    Set<String> names = new TreeSet<>();
    List<String> repeated =
        MAIN.stream()
            .filter(type -> type.isTopLevelClass() && !type.getName().endsWith("package-info"))
            .map(JavaClass::getSimpleName)
            .filter(name -> !names.add(name))
            .toList();
    assertEquals(List.of(), repeated);
  }

  @Test
  void everyPackageIsNullMarked() {
    for (JavaClass type : MAIN) {
      assertTrue(type.getPackage().isAnnotatedWith(NullMarked.class), type.getPackageName());
    }
  }

  private static int layer(JavaClass type) {
    String name = type.getBaseComponentType().getPackageName();
    return LAYERS.indexOf(name.replaceFirst("(\\.internal\\.(?:series\\.)?+\\w+)\\..*", "$1"));
  }

  private static boolean isApi(JavaClass type) {
    return List.of(ROOT, ROOT + ".model", ROOT + ".format").contains(type.getPackageName())
        && isVisible(type)
        && type.getEnclosingClass().map(ArchitectureTest::isApi).orElse(true);
  }

  private static boolean isVisible(HasModifiers element) {
    return element.getModifiers().contains(JavaModifier.PUBLIC)
        || element.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static Stream<JavaType> signatures(JavaClass type) {
    List<JavaType> used = new ArrayList<>(type.getInterfaces());
    type.getSuperclass().ifPresent(used::add);
    used.addAll(type.getTypeParameters());
    for (JavaMember member : type.getMembers()) {
      if (isVisible(member)) {
        used.addAll(member.getAllInvolvedRawTypes());
      }
      if (isVisible(member) && member instanceof JavaCodeUnit code) {
        used.addAll(code.getExceptionTypes());
      }
    }
    return used.stream();
  }
}
