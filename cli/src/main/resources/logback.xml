<?xml version="1.0" encoding="UTF-8"?>
<!-- Akka and Kafka log every retry. Throng says what matters in its own words; THRONG_LOG=info or debug shows theirs. -->
<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd HH:mm:ss} %-5level %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.throng" level="${THRONG_LOG:-info}"/>
  <logger name="kafka" level="${THRONG_LOG:-error}"/>
  <logger name="akka.actor" level="${THRONG_LOG:-error}"/>
  <root level="${THRONG_LOG:-off}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
