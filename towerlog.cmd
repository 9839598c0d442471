@echo off
rem Runs Towerlog from this checkout, and builds it first when it is missing or stale.
setlocal
powershell -NoProfile -ExecutionPolicy Bypass -File "%~dp0deploy\build.ps1" <nul 1>&2
if errorlevel 1 exit /b 1
set /p BUILD=<"%~dp0target\launcher\current-windows"
"%~dp0target\launcher\%BUILD%\bin\towerlog.cmd" %*
