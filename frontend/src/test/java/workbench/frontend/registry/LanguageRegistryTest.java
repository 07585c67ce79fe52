package workbench.frontend.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import workbench.frontend.Fixtures;
import workbench.frontend.text.Source;
import workbench.frontend.toy.ToyLanguage;

class LanguageRegistryTest {
    private final LanguageRegistry registry = LanguageRegistry.withBuiltIns(Fixtures.DESCRIPTIONS);

    @Test
    void aLanguageIsFoundByNameAndExtensionAndLoadedOnceOnItsFirstUse() {
        AtomicInteger loads = new AtomicInteger();
        RegisteredLanguage added = registry.add("Mine", new FileExtensions(List.of(".mine"), ".o"), () -> {
            loads.incrementAndGet();
            return new ToyLanguage();
        });

        assertThat(List.of(registry.named("mine"), registry.withExtension(".o"), registry.of(new Source("A.MINE", ""))))
                .containsOnly(Optional.of(added));
        assertThat(registry.names()).contains("Mine");
        assertThat(loads).hasValue(0);
        assertThat(added.definition()).isSameAs(added.definition());
        assertThat(loads).hasValue(1);
        assertThat(LanguageRegistry.withBuiltIns(Fixtures.DESCRIPTIONS).named("mine"))
                .isEmpty();
    }

    @Test
    void aNewLanguageTakesNoNameAndNoFileFromAnOlderOne() {
        registry.add("later", FileExtensions.of(".as"), ToyLanguage::new);

        assertThat(registry.withExtension(".as")).isEqualTo(registry.named("lc3101"));
        assertThat(registry.of(new Source("a.txt", "MOV R1 1\nEXIT"))).isEqualTo(registry.named("toy"));
        assertThat(registry.withExtension("")).isEmpty();
        assertThatThrownBy(() -> registry.add("TOY", FileExtensions.of(".t"), ToyLanguage::new))
                .hasMessageContaining("named TOY already");
    }
}
