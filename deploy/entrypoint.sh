#!/bin/sh
# The throng command inside the image. Java replaces the shell, so that 'docker stop' reaches it.
# shellcheck disable=SC2086 # JAVA_OPTS holds several words
exec java -XX:MaxRAMPercentage=60 -Dthrong.home=/opt/throng ${JAVA_OPTS:-} -cp '/opt/throng/lib/*' org.throng.cli.Throng "$@"
