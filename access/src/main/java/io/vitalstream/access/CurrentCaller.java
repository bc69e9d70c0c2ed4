package io.vitalstream.access;

import jakarta.enterprise.context.RequestScoped;

/** The sender of the request that is being answered. */
@RequestScoped
public class CurrentCaller {

    private Caller caller = Caller.NOBODY;

    public Caller get() {
        return caller;
    }

    void set(Caller known) {
        caller = known;
    }
}
