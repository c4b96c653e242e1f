@echo off
rem Builds Cotejo if it is out of date, then starts it. Only the program writes to standard output.
setlocal
set "COTEJO_ROOT=%~dp0.."
set "COTEJO_TARGET=%COTEJO_ROOT%\app\desktop\target\launcher"

if not exist "%COTEJO_TARGET%\built" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:COTEJO_ROOT; $built = (Get-Item app\desktop\target\launcher\built).LastWriteTime; $all = @(Get-Item pom.xml, app\*\pom.xml, app\rules\*\pom.xml, docs\manual.md) + @(Get-Item app\*\src\main, app\rules\*\src\main, resources, sample-workbooks | Get-ChildItem -Recurse); if ($all | Where-Object LastWriteTime -gt $built) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building Cotejo... 1>&2
if exist "%COTEJO_TARGET%\lib" rmdir /s /q "%COTEJO_TARGET%\lib"
del /q "%COTEJO_TARGET%\classes.jsa" "%COTEJO_TARGET%\classes.stamp" 2>nul
pushd "%COTEJO_ROOT%"
call mvn -B -q -Dstyle.color=never -Dlauncher -pl app/desktop -am package 1>&2
if errorlevel 1 (popd & exit /b 1)
popd
echo built> "%COTEJO_TARGET%\built"

:run
set "COTEJO_JAVA=java"
if defined JAVA_HOME set "COTEJO_JAVA=%JAVA_HOME%\bin\java"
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
rem A run that finds no archive of classes for its build has one made in the background.
set "COTEJO_ARCHIVE="
if exist "%COTEJO_TARGET%\classes.jsa" set COTEJO_ARCHIVE="-XX:SharedArchiveFile=%COTEJO_TARGET%\classes.jsa" "-Xlog:disable"
"%COTEJO_JAVA%" -XX:+UseParallelGC -XX:InitialRAMPercentage=8 -XX:MaxRAMPercentage=60 -XX:MaxTenuringThreshold=0 -XX:MetaspaceSize=128m -XX:TieredStopAtLevel=%COTEJO_LEVEL% -Dcotejo.rehearsal=cotejo.desktop.Rehearsal %COTEJO_ARCHIVE% %COTEJO_JAVA_OPTS% -jar "%COTEJO_TARGET%\cotejo.jar" %*
exit /b %errorlevel%
