package cpms.core.settings;

/** A conductor of the site's supply. */
public enum Phase {
    L1,
    L2,
    L3
}
