package io.vitalstream.access;

/** What a token lets its holder do. A token can have several. */
public enum AccessRole {
    /** Sends registrations. */
    SUBMITTER,
    /** Loads reference data, adds periods, makes releases, and handles dead letters. Reads as a viewer does. */
    STEWARD,
    /** Reads every figure and count. */
    ANALYST,
    /** Reads the masked view. */
    VIEWER
}
