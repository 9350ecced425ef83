@"%~dp0python\python.exe" -m cfp_xl %*
