@echo off
if not exist "%~dp0python\python.exe" goto zipped
"%~dp0python\python.exe" -m cfp_xl install %*
goto end
:zipped
echo 请先把整个压缩包解压到一个文件夹，再双击此文件。
echo Unzip the whole bundle to a folder first, then double-click this file there.
cmd /c exit 2
:end
set status=%errorlevel%
pause
exit /b %status%
