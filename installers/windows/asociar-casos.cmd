@echo off
rem Makes a double click on a .cotejo file open this copy. It writes only to the user's own registry.
setlocal
set "CLASSES=HKCU\Software\Classes"
reg add "%CLASSES%\.cotejo" /ve /d Cotejo.Caso /f >nul || goto failed
reg add "%CLASSES%\Cotejo.Caso" /ve /d "Caso de Cotejo" /f >nul || goto failed
reg add "%CLASSES%\Cotejo.Caso\DefaultIcon" /ve /d "%~dp0cotejo.ico" /f >nul || goto failed
reg add "%CLASSES%\Cotejo.Caso\shell\open\command" /ve /d "\"%~dp0Cotejo.cmd\" \"%%1\"" /f >nul || goto failed
echo Listo: los casos .cotejo se abren con esta copia de Cotejo.
pause
exit /b 0

:failed
echo No se pudo asociar. Abra los casos desde Cotejo, con el comando Abrir.
pause
exit /b 1
