package org.throng.node.member;

import java.util.Objects;

/** The release. Two releases may move people differently, so they never share a cluster. */
public final class Version {
    public static final String CURRENT =
            Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");

    private Version() {}
}
