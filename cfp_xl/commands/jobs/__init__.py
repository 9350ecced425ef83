"""Running the commands for the window and for Excel's buttons. The jobs are declared in `workbook/jobs.py`."""
