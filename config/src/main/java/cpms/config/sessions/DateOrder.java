package cpms.config.sessions;

/** Whether the day or the month comes first in a date such as 01/02/2024. */
public enum DateOrder {
    DMY,
    MDY
}
