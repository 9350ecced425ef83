Attribute VB_Name = "CfpActions"
' What a button does: it saves a copy of the workbook, has Python run a command on that, and shows what the command said.
Option Explicit
Option Private Module

Private Const MACROS_AS_THE_USER_SET As Long = 2

Public Sub CfpPress(ByVal id As String, ByVal fromSheet As Boolean)
    Dim book As Workbook, copyPath As String, question As Variant, reply As Variant, outcome As Variant, trouble As String

    On Error GoTo Failed
    CfpTryAgain
    Set book = Application.ActiveWorkbook
    If book Is Nothing Then
        ShowLines CfpNoWorkbook()
    ElseIf id = "reconnect" Then
        Application.CalculateFull
        ShowLines Served("greet", Array())
    Else
        copyPath = Served("place_copy", Array(book.Name))
        Application.Calculate
        book.SaveCopyAs copyPath
        question = Served("question", Array(id, copyPath))
        reply = Answered(question(0), question(1), question(2), fromSheet)
        If VarType(reply) = vbBoolean Then
            Served "discard_copy", Array()
        Else
            Application.StatusBar = "cfp-xl ..."
            outcome = Served("press", Array(id, copyPath, book.FullName, Application.DefaultFilePath, book.ActiveSheet.Name, reply))
            Application.StatusBar = False
            If outcome(0) <> "" Then trouble = OpenResult(outcome(0))
            ShowLines outcome(1) & vbLf & trouble
        End If
    End If
    Exit Sub
Failed:
    trouble = Err.Description
    Application.StatusBar = False
    ShowLines CfpFailed() & vbLf & vbLf & trouble
End Sub

Private Function Served(ByVal functionName As String, ByVal values As Variant) As Variant
    Dim answer As Variant

    CfpAsk "cfp_xl.presses", functionName, values, answer
    If IsError(answer) Then Err.Raise 1000, Description:=CfpCause()
    Served = answer
End Function

' False where the user cancels.
Private Function Answered(ByVal kind As String, ByVal prompt As String, ByVal suggestion As Variant, ByVal fromSheet As Boolean) As Variant
    Select Case kind
        Case "number"
            Answered = Application.InputBox(Prompt:=prompt, Title:="cfp-xl", Default:=suggestion, Type:=1)
        Case "file"
            Answered = Application.GetOpenFilename(FileFilter:=suggestion, Title:=prompt)
        Case "cell"
            Answered = ChosenCell(prompt, fromSheet)
        Case Else
            Answered = ""
    End Select
End Function

' Whoever presses a button on Start has left the cell that they want explained.
Private Function ChosenCell(ByVal prompt As String, ByVal fromSheet As Boolean) As Variant
    Dim cell As Range

    On Error GoTo Cancelled
    If fromSheet Then
        Set cell = Application.InputBox(Prompt:=prompt, Title:="cfp-xl", Type:=8)
    Else
        Set cell = Application.ActiveCell
    End If
    ChosenCell = "'" & Replace(cell.Worksheet.Name, "'", "''") & "'!" & cell.Cells(1, 1).Address(False, False)
    Exit Function
Cancelled:
    ChosenCell = False
End Function

' Excel trusts the macros of a file that a macro opens, and this one may be a copy of a stranger's. Gives any error's text.
Private Function OpenResult(ByVal path As String) As String
    Dim before As Long

    before = Application.AutomationSecurity
    Application.AutomationSecurity = MACROS_AS_THE_USER_SET
    On Error Resume Next
    Application.Workbooks.Open path
    OpenResult = Err.Description
    On Error GoTo 0
    Application.AutomationSecurity = before
End Function

' In a new workbook, since a message box holds little, and only what is in Windows' code page.
Private Sub ShowLines(ByVal words As String)
    Dim page As Workbook, lines As Variant, i As Long

    lines = Split(Replace(words, vbCr, ""), vbLf)
    Set page = Application.Workbooks.Add(xlWBATWorksheet)
    With page.Worksheets(1)
        .Name = "cfp-xl"
        .Columns(1).ColumnWidth = 160
        .Columns(1).WrapText = True
        .Columns(1).Font.Name = "SimSun"
        For i = 0 To UBound(lines)
            ' The apostrophe keeps a user's text from becoming a formula.
            .Cells(i + 1, 1).Value = "'" & Left$(lines(i), 32000)
        Next i
    End With
    page.Saved = True
End Sub
