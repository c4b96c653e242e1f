package cotejo.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Files are read on several threads, and two that enter a cycle of static initialisers at different classes wait for ever. */
class ClassInitialisationTest {
    private final Map<JavaClass, Set<JavaClass>> needs = new HashMap<>();

    @Test
    void noStaticInitialiserLeadsBackToItsOwnClass() {
        for (JavaClass type : new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .importPackages("cotejo.rules", "cotejo.workbooks")) {
            Set<JavaClass> used = new HashSet<>();
            type.getStaticInitializer().ifPresent(code -> follow(code, new HashSet<>(), used));
            type.getRawSuperclass().ifPresent(used::add);
            used.remove(type);
            needs.put(type, used);
        }

        assertThat(needs.values()).anyMatch(used -> used.size() > 10);
        assertThat(needs.keySet())
                .filteredOn(type -> leadsTo(type, type, new HashSet<>()))
                .isEmpty();
    }

    /** Lambdas are left out, since most are only kept for later. */
    private static void follow(JavaCodeUnit code, Set<JavaCodeUnit> seen, Set<JavaClass> used) {
        if (!code.getOwner().getName().startsWith("cotejo.") || !seen.add(code)) {
            return;
        }
        Set<JavaAccess<?>> accesses = new HashSet<>(code.getCallsFromSelf());
        accesses.addAll(code.getFieldAccesses());
        for (JavaAccess<?> access : accesses) {
            JavaMember member = access.getTarget().resolveMember().orElse(null);
            if (member != null && !access.isDeclaredInLambda()) {
                if (member.getModifiers().contains(JavaModifier.STATIC)
                        || member.getName().equals("<init>")) {
                    used.add(member.getOwner());
                }
                if (member instanceof JavaCodeUnit called) {
                    follow(called, seen, used);
                }
            }
        }
    }

    private boolean leadsTo(JavaClass from, JavaClass goal, Set<JavaClass> seen) {
        return needs.getOrDefault(from, Set.of()).stream()
                .anyMatch(next -> next.equals(goal) || (seen.add(next) && leadsTo(next, goal, seen)));
    }
}
