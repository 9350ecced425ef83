Attribute VB_Name = "xlwings"
' Starts xlwings' COM server through xlwings' DLL. It stands in for xlwings' own module, most of which we do not need.
Option Explicit
Option Private Module

#If Win64 Then
Private Const DLL_NAME As String = "xlwings64-0.37.8.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings64-0.37.8.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#Else
Private Const DLL_NAME As String = "xlwings32-0.37.8.dll"
Private Declare PtrSafe Function XLPyDLLActivateAuto Lib "xlwings32-0.37.8.dll" (ByRef result As Variant, ByVal commandLine As String, ByVal mode As Long) As Long
#End If
Private Declare PtrSafe Function LoadLibrary Lib "kernel32" Alias "LoadLibraryA" (ByVal path As String) As LongPtr

Private Const START_IF_NEEDED As Long = 1

Public Function XLPy() As Object
    Dim python As String, commandLine As String, result As Variant

    python = InterpreterIn(Environ("USERPROFILE") & "\.cfp-xl")
    ' For a user whose profile's name is outside the code page.
    If python = "" Then python = InterpreterIn(ThisWorkbook.Path)
    If python = "" Then Err.Raise 1000, Description:="cfp-xl is not installed for this user."
    python = Expanded(python)
    ' A virtual environment has the DLL one folder up.
    If LoadLibrary(FolderOf(python) & "\" & DLL_NAME) = 0 Then
        If LoadLibrary(FolderOf(FolderOf(python)) & "\" & DLL_NAME) = 0 Then Err.Raise 1000, Description:="Could not load " & DLL_NAME & " from " & FolderOf(python)
    End If
    ' The DLL keeps one Python for each command line. This one names no workbook, so that they all share one.
    commandLine = """" & python & """ -P -c ""import xlwings; xlwings.serve('$(CLSID)')"""
    If XLPyDLLActivateAuto(result, commandLine, START_IF_NEEDED) <> 0 Then Err.Raise 1000, Description:=result
    Set XLPy = result
End Function

' The Python that the folder's settings file names, or "" where there is none.
Private Function InterpreterIn(ByVal folder As String) As String
    Dim fileNumber As Long, key As String, setting As String

    fileNumber = FreeFile
    On Error GoTo Finished
    Open folder & "\cfp-xl.conf" For Input As #fileNumber
    Do While Not EOF(fileNumber)
        Input #fileNumber, key, setting
        If UCase$(key) = "INTERPRETER_WIN" Then
            InterpreterIn = setting
            Exit Do
        End If
    Loop
Finished:
    Close #fileNumber
End Function

' With each %NAME% replaced by that environment variable.
Private Function Expanded(ByVal path As String) As String
    Dim parts As Variant, i As Long

    parts = Split(path, "%")
    For i = 1 To UBound(parts) - 1
        If parts(i) <> "" Then
            If Environ(parts(i)) <> "" Then path = Replace(path, "%" & parts(i) & "%", Environ(parts(i)))
        End If
    Next i
    Expanded = path
End Function

Private Function FolderOf(ByVal path As String) As String
    If InStrRev(path, "\") > 0 Then FolderOf = Left$(path, InStrRev(path, "\") - 1)
End Function
