package workbench.isa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import workbench.frontend.Language;
import workbench.frontend.registry.Descriptions;
import workbench.frontend.text.Diagnostics;
import workbench.isa.notation.DescriptionReader;

/** Gives a registry the machines that {@code .isa} files describe. */
public class IsaDescriptions implements Descriptions {
    @Override
    public List<Shipped> shipped() {
        List<Shipped> shipped = new ArrayList<>();
        for (ShippedDescriptions.Entry entry : ShippedDescriptions.entries()) {
            shipped.add(entry.loadedBy(entry));
        }
        return shipped;
    }

    @Override
    public String textOfShipped(String name) {
        return new ShippedDescriptions().text(name);
    }

    @Override
    public Optional<Language> read(Diagnostics diagnostics) {
        return Optional.ofNullable(DescriptionReader.read(diagnostics, new ShippedDescriptions()))
                .map(description ->
                        new DescribedLanguage(description, diagnostics.source().text(), List.of()));
    }
}
