@echo off
"%~dp0runtime\bin\java.exe" -XX:+UseSerialGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 "-XX:SharedArchiveFile=%~dp0app\classes.jsa" -Xlog:disable %COTEJO_JAVA_OPTS% -jar "%~dp0app\cotejo.jar" %*
exit /b %errorlevel%
