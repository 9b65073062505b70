package cpms.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import cpms.core.time.Timekeeper;
import cpms.server.time.WallTime;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("cpms");

    @Test
    void modulesDependOnlyOnThoseBelowThem() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("core")
                .definedBy("cpms.core..")
                .layer("ocpp")
                .definedBy("cpms.ocpp..")
                .layer("db")
                .definedBy("cpms.db..")
                .layer("config")
                .definedBy("cpms.config..")
                .layer("simulator")
                .definedBy("cpms.simulator..")
                .layer("server")
                .definedBy("cpms.server..")
                .whereLayer("server")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("simulator")
                .mayOnlyBeAccessedByLayers("server")
                .whereLayer("db")
                .mayOnlyBeAccessedByLayers("server")
                .whereLayer("config")
                .mayOnlyBeAccessedByLayers("server", "simulator")
                .whereLayer("ocpp")
                .mayOnlyBeAccessedByLayers("server", "simulator")
                .check(PRODUCT);
    }

    @Test
    void theCoreUsesOnlyThePartsOfTheJdkThatDoNoIo() {
        classes()
                .that()
                .resideInAPackage("cpms.core..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "cpms.core..",
                        "java.lang..",
                        "java.math",
                        "java.nio.charset",
                        "java.security",
                        "java.time..",
                        "java.util..",
                        "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void theCoreStartsNoThreadAndLeavesNothingToChance() {
        noClasses()
                .that()
                .resideInAPackage("cpms.core..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.lang\\.(Thread|System|Runtime)|java\\..*(Executor.*|Future|ForkJoin.*|Timer|Random)")
                .check(PRODUCT);
    }

    @Test
    void onlyWallTimeReadsTheClock() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(WallTime.class)
                .should()
                .callMethodWhere(DescribedPredicate.describe("reads the clock", ArchitectureTest::readsTheClock))
                .check(PRODUCT);
    }

    @Test
    void simulatedChargersShareOnlyFramingAndTimeWithTheBackend() {
        noClasses()
                .that()
                .resideInAPackage("cpms.simulator.chargers")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("cpms..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages(
                                "cpms.simulator.chargers", "cpms.simulator.measure", "cpms.ocpp.rpc"))
                        .and(DescribedPredicate.not(JavaClass.Predicates.belongToAnyOf(Timekeeper.class))))
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycles() {
        slices().matching("cpms.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everyPackageIsCheckedForNullness() {
        assertThat(PRODUCT).isNotEmpty().allMatch(type -> type.getPackage().isAnnotatedWith(NullMarked.class));
    }

    private static boolean readsTheClock(JavaMethodCall call) {
        String owner = call.getTargetOwner().getName();
        return (owner.startsWith("java.time.") && call.getName().matches("now|system(UTC|DefaultZone)?"))
                || (owner.equals("java.lang.System") && call.getName().matches("currentTimeMillis|nanoTime"));
    }
}
