<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder><pattern>%level %logger{0}: %message%n</pattern></encoder>
  </appender>
  <logger name="com.networknt" level="ERROR"/>
  <root level="WARN"><appender-ref ref="console"/></root>
</configuration>
