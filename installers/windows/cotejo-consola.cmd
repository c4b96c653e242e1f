@echo off
setlocal
set "COTEJO_LEVEL=4"
rem These commands end before Java's second compiler repays the core that it takes.
for %%c in (import review show export explain statement claim compare decide sign-off history undo) do if "%~1"=="%%c" set "COTEJO_LEVEL=1"
rem Unless they cover a whole year, or read a file of over 32 MB.
:weigh
if "%~1"=="" goto weighed
if "%~1"=="--year" set "COTEJO_LEVEL=4"
if /i not "%~x1"==".cotejo" if not "%~z1"=="" for %%s in ("%~z1") do if %%~s gtr 33554432 set "COTEJO_LEVEL=4"
shift /1
goto weigh
:weighed
"%~dp0runtime\bin\java.exe" -XX:+UseParallelGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 -XX:MaxTenuringThreshold=0 -XX:MetaspaceSize=128m -XX:TieredStopAtLevel=%COTEJO_LEVEL% "-XX:SharedArchiveFile=%~dp0app\classes.jsa" -Xlog:disable %COTEJO_JAVA_OPTS% -jar "%~dp0app\cotejo.jar" %*
exit /b %errorlevel%
