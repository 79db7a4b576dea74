encodings-made-by-type:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file value="UTF8.log" />
        <encoding type="System.Text.UTF8Encoding" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file value="Unicode.log" />
        <encoding type="System.Text.UnicodeEncoding" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file value="UTF32.log" />
        <encoding type="System.Text.UTF32Encoding" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <appender name="D" type="log4net.Appender.FileAppender">
        <file value="ASCII.log" />
        <encoding type="System.Text.ASCIIEncoding" />
        <layout type="log4net.Layout.PatternLayout" value="D %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /><appender-ref ref="D" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: café}}
    - {restart: clean}
    - {log: {logger: Shop, level: INFO, message: again}}
  expected:
    2.0.0..3.5.0-netfx 2.0.10..3.5.0-net:
      files:
        /app/ASCII.log: |
          D caf?
          D again
        /app/UTF32.log:
          base64: //4AAEMAAAAgAAAAYwAAAGEAAABmAAAA6QAAAAoAAABDAAAAIAAAAGEAAABnAAAAYQAAAGkAAABuAAAACgAAAA==
        /app/UTF8.log: |
          A café
          A again
        /app/Unicode.log:
          base64: //5CACAAYwBhAGYA6QAKAEIAIABhAGcAYQBpAG4ACgA=
    3.6.0-netfx 3.6.0-net:
      files:
        /app/ASCII.log: |
          D caf\u00e9
          D again
        /app/UTF32.log:
          base64: //4AAEMAAAAgAAAAYwAAAGEAAABmAAAA6QAAAAoAAABDAAAAIAAAAGEAAABnAAAAYQAAAGkAAABuAAAACgAAAA==
        /app/UTF8.log: |
          A café
          A again
        /app/Unicode.log:
          base64: //5CACAAYwBhAGYA6QAKAEIAIABhAGcAYQBpAG4ACgA=
    2.0.8-net:
      files:
        /app/ASCII.log: |
          D café
          D again
        /app/UTF32.log: |
          C café
          C again
        /app/UTF8.log: |
          A café
          A again
        /app/Unicode.log: |
          B café
          B again
      errors:
        - Failed to find type [System.Text.UTF8Encoding] (TypeLoadException)

special-folders-of-root:
  config: |
    <log4net>
      <appender name="A" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{ApplicationData}/shop/app.log" />
        <layout type="log4net.Layout.PatternLayout" value="A %m%n" />
      </appender>
      <appender name="B" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{LocalApplicationData}/shop/app.log" />
        <layout type="log4net.Layout.PatternLayout" value="B %m%n" />
      </appender>
      <appender name="C" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{CommonApplicationData}/shop/app.log" />
        <layout type="log4net.Layout.PatternLayout" value="C %m%n" />
      </appender>
      <appender name="D" type="log4net.Appender.FileAppender">
        <file type="log4net.Util.PatternString" value="%envFolderPath{UserProfile}/shop/app.log" />
        <layout type="log4net.Layout.PatternLayout" value="D %m%n" />
      </appender>
      <root><appender-ref ref="A" /><appender-ref ref="B" /><appender-ref ref="C" /><appender-ref ref="D" /></root>
    </log4net>
  steps:
    - {log: {logger: Shop, level: INFO, message: one}}
    - {log: {logger: Shop, level: INFO, message: two}}
  expected:
    2.0.0..3.6.0-netfx 2.0.10..3.6.0-net:
      files:
        /root/.config/shop/app.log: |
          A one
          A two
        /root/.local/share/shop/app.log: |
          B one
          B two
        /root/shop/app.log: |
          D one
          D two
        /usr/share/shop/app.log: |
          C one
          C two
    2.0.8-net:
      files:
        /app/FolderPath{ApplicationData}/shop/app.log: |
          A one
          A two
        /app/FolderPath{CommonApplicationData}/shop/app.log: |
          C one
          C two
        /app/FolderPath{LocalApplicationData}/shop/app.log: |
          B one
          B two
        /app/FolderPath{UserProfile}/shop/app.log: |
          D one
          D two
