@echo off
rem Makes Towerlog start whenever you log in to Windows. "start-at-login off" undoes it.
rem Other arguments are passed to the server, such as --lan.
setlocal
for %%H in ("%~dp0..") do set "APP=%%~fH"
set "LINK=%APPDATA%\Microsoft\Windows\Start Menu\Programs\Startup\Towerlog.lnk"
set OPTIONS=%*
del "%LINK%" 2>nul
if /i "%~1"=="off" goto off

powershell -NoProfile -Command "$ErrorActionPreference = 'Stop'; $link = (New-Object -ComObject WScript.Shell).CreateShortcut($env:LINK); $link.TargetPath = Join-Path $env:APP 'Towerlog.cmd'; $link.Arguments = [string]$env:OPTIONS; $link.WindowStyle = 7; $link.Save()"
if exist "%LINK%" (echo Towerlog will start when you log in.) else (echo The shortcut could not be made.)
goto end

:off
echo Towerlog will no longer start when you log in.

:end
pause
