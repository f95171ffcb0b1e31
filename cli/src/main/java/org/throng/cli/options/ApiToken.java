package org.throng.cli.options;

import org.jspecify.annotations.Nullable;

/** The API's token. It comes from the environment, because every user of a machine can read a command line. */
public final class ApiToken {
    public static final String VARIABLE = "THRONG_TOKEN";

    private ApiToken() {}

    public static @Nullable String fromEnvironment() {
        String token = System.getenv(VARIABLE);
        return token == null || token.isBlank() ? null : token.strip();
    }
}
