package org.throng.node.member;

import java.util.Locale;

/** What a member of the cluster does. */
public enum MemberRole {
    COORDINATOR,
    NODE;

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
