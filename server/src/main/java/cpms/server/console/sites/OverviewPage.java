package cpms.server.console.sites;

import cpms.server.console.frame.LocalTimes;
import cpms.server.console.frame.View;

public record OverviewPage(LocalTimes times) implements View {}
