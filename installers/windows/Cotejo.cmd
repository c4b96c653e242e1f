@echo off
rem Opens the window, and leaves no console behind.
start "" "%~dp0runtime\bin\javaw.exe" -XX:+UseParallelGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 -XX:MaxTenuringThreshold=0 -XX:MetaspaceSize=128m "-XX:SharedArchiveFile=%~dp0app\classes.jsa" -Xlog:disable %COTEJO_JAVA_OPTS% -jar "%~dp0app\cotejo.jar" %*
