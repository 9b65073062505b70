package cpms.server.console.chargers;

import cpms.config.settings.Login;
import cpms.config.settings.Settings;
import cpms.core.agent.SiteView;
import cpms.core.settings.Circuit;
import cpms.server.api.chargers.ChargerValues;
import cpms.server.api.chargers.Removal;
import cpms.server.api.chargers.TrustItem;
import cpms.server.console.frame.Markup;
import cpms.server.console.frame.View;
import cpms.server.console.frame.Words;
import cpms.server.node.Node;
import cpms.server.registry.Listing;
import cpms.server.web.Version;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What has been said of a charger, and the ways to take it into service and out of it.
 *
 * @param listing null if the settings have dropped it
 */
public record SettingsPage(
        ShownCharger charger, @Nullable Listing listing, SettingsForm form, SettingsForm.Choices choices)
        implements View {

    private record TrustForm(String trust, String version) {}

    static SettingsPage of(ShownCharger charger, Node node) {
        Listing listing = node.registrar().find(charger.id()).orElse(null);
        return new SettingsPage(
                charger,
                listing,
                SettingsForm.of(
                        charger.view().settings(),
                        circuitOf(charger, node),
                        listing == null ? Login.USUAL : listing.entry().login()),
                SettingsForm.Choices.of(node.settings()).at(charger.site().name()));
    }

    public String trustForm() {
        TrustItem item = TrustItem.of(charger.view().trust());
        return Markup.json(new TrustForm(item.trust(), Version.of(item)));
    }

    /** Null unless it can be edited. */
    public @Nullable String version() {
        return Optional.ofNullable(listing)
                .flatMap(ChargerValues::of)
                .map(Version::of)
                .orElse(null);
    }

    public boolean needsNoPassword() {
        return listing != null && listing.entry().login().isOpen();
    }

    /** Why its password cannot be changed from afar, or empty. */
    public String rotationObstacle() {
        if (needsNoPassword()) {
            return "It needs no password.";
        }
        if (listing == null || listing.passwords().isEmpty()) {
            return "It has no password, and proves itself by its certificate.";
        }
        return charger.view().online() ? "" : "It is offline. Give it a password above, and type the same one into it.";
    }

    /** Why it cannot be removed, or empty. */
    public String removalObstacle() {
        return charger.view().removable()
                ? ""
                : "It could still draw power that nobody would count. "
                        + Words.sentence(Removal.nextStep(charger.view()));
    }

    /** The innermost of those that feed it. */
    private static @Nullable String circuitOf(ShownCharger charger, Node node) {
        Set<String> feeding = charger.site().circuits().stream()
                .map(SiteView.CircuitView::circuit)
                .filter(circuit -> circuit.chargers().contains(charger.id()))
                .map(Circuit::name)
                .collect(Collectors.toSet());
        return node.settings().sites().stream()
                .map(Settings.Site::supply)
                .filter(supply -> supply.site().equals(charger.site().name()))
                .flatMap(supply -> supply.paths().entrySet().stream())
                .filter(path -> feeding.contains(path.getKey()))
                .max(Comparator.comparingInt(path -> path.getValue().size()))
                .map(Map.Entry::getKey)
                .orElse(null);
    }
}
