@echo off
rem Double-click this to start Towerlog and open it in the browser. Closing the window stops it.
rem Typed with a command, as in "towerlog restore", it runs that command.
setlocal DisableDelayedExpansion
if not exist "%~dp0bin\towerlog.cmd" goto packed
set "FIRST=%~1"
if not defined FIRST goto serve
for %%O in (--help --version) do if "%FIRST%"=="%%O" goto command
rem Options alone are the server's, such as the --lan of a shortcut.
if "%FIRST:~0,2%"=="--" goto serve

:command
rem Without "call", which would read the arguments a second time. It does not come back here.
"%~dp0bin\towerlog.cmd" %*
exit /b %ERRORLEVEL%

:serve
title Towerlog - keep this window open
call "%~dp0bin\towerlog.cmd" serve --open %*
if errorlevel 1 goto failed
exit /b 0

:packed
echo Unpack the whole zip first: right-click it, and choose Extract All. 1>&2

:failed
pause
exit /b 1
