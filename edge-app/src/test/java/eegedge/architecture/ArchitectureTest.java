package eegedge.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** A package may import its own layer and those before it. */
    private static final List<List<String>> LAYERS = List.of(
            List.of("error"),
            List.of("frontend", "config", "dsp", "log", "os"),
            List.of("ads1299", "cerelog", "cyton", "pi", "sim"),
            List.of("stage"),
            List.of("feature", "quality"),
            List.of("pipeline", "output"),
            List.of("api", "message", "recording", "report", "summary"),
            List.of("lsl", "mqtt", "source"),
            List.of("panel"),
            List.of("hub", "web"),
            List.of("service"),
            List.of("bench", "clean", "compare", "doctor", "enrol"),
            List.of("cli"));

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .withImportOption(location -> !location.contains("-tests.jar"))
            .importPackages("eegedge");

    @Test
    void importsGoOneWay() {
        assertThat(imports().filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass())))
                .isEmpty();
    }

    @Test
    void thereAreNoCycles() {
        slices().assignedFrom(new SliceAssignment() {
                    /** A package and its internal one count as one. */
                    @Override
                    public SliceIdentifier getIdentifierOf(JavaClass type) {
                        return type.getPackageName().startsWith("eegedge.")
                                ? SliceIdentifier.of(type.getPackageName().replaceFirst("\\.internal$", ""))
                                : SliceIdentifier.ignore();
                    }

                    @Override
                    public String getDescription() {
                        return "the packages";
                    }
                })
                .should()
                .beFreeOfCycles()
                .check(PRODUCT);
    }

    @Test
    void deliveryReadsOnlyTheClockThatItIsGiven() {
        noClasses()
                .that()
                .resideInAPackage("eegedge.mqtt..")
                .should()
                .callMethod(System.class, "nanoTime")
                .check(PRODUCT);
    }

    @ParameterizedTest
    @CsvSource({
        "com.pi4j.., eegedge.pi..",
        "com.fazecast.., eegedge.cyton..",
        "io.moquette.., eegedge.mqtt..",
        "org.eclipse.paho.., eegedge.mqtt..",
        "eegedge.mqtt.spool.., eegedge.mqtt..",
        "java.sql.., eegedge.hub.store..",
        "org.flywaydb.., eegedge.hub.store..",
        "io.javalin.., eegedge.hub.http..",
        "org.eclipse.jetty.., eegedge.hub.http..",
        "jakarta.mail.., eegedge.hub.people..",
        "org.bouncycastle.., eegedge.hub..",
        "picocli.., eegedge.cli.."
    })
    void aLibraryStaysInItsPackage(String library, String home) {
        noClasses()
                .that()
                .resideOutsideOfPackage(home)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }

    @Test
    void nettyServesOnlyTheEmbeddedBroker() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAPackage("io.netty..")
                .check(PRODUCT);
    }

    @Test
    void kernelsAndStagesDoNoInputOrOutput() {
        noClasses()
                .that()
                .resideInAnyPackage("eegedge.dsp..", "eegedge.stage..", "eegedge.feature..", "eegedge.quality..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.nio.file..", "java.nio.channels..", "java.net..")
                .check(PRODUCT);
    }

    @Test
    void theEmulatorsKnowOfTheDriversOnlyTheirInterfaces() {
        assertThat(imports()
                        .filter(use -> use.getOriginClass().getPackageName().startsWith("eegedge.sim"))
                        .map(Dependency::getTargetClass)
                        .filter(type -> type.getPackageName().matches("eegedge\\.(ads1299|cyton).*")))
                .isNotEmpty()
                .allMatch(JavaClass::isInterface);
    }

    @Test
    void everyPackageIsNullMarked() {
        classes()
                .that()
                .haveSimpleName("package-info")
                .should()
                .beAnnotatedWith(NullMarked.class)
                .check(PRODUCT);
        assertThat(PRODUCT.stream()
                        .filter(type -> type.getPackage().tryGetPackageInfo().isEmpty()))
                .isEmpty();
    }

    private static Stream<Dependency> imports() {
        return PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("eegedge."));
    }

    private static int layer(JavaClass type) {
        String top = type.getPackageName().split("\\.", -1)[1];
        return LAYERS.indexOf(LAYERS.stream()
                .filter(layer -> layer.contains(top))
                .findFirst()
                .orElseThrow(() -> new AssertionError(top + " has no layer")));
    }
}
