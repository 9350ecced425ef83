Attribute VB_Name = "CfpActions"
' What a button does: it saves a copy of the workbook, has Python start a job on that, and shows what the job said.
' The job runs in a process of its own, and a timer asks after it: a long COM call would bring OLE dialogs.
Option Explicit
Option Private Module

Private Const MACROS_AS_THE_USER_SET As Long = 2
Private Const FOLDER_PICKER As Long = 4
' A quick job is waited for, so that its outcome shows at once.
Private Const FIRST_WAIT_SECONDS As Long = 2

' The running job's ticket, and the timer that will ask after it.
Private mTicket As String
Private mTimerDue As Date
Private mTimerMacro As String

Public Sub CfpPress(ByVal id As String, ByVal fromSheet As Boolean)
    On Error GoTo Failed
    CfpTryAgain
    If id = "stop" Then
        Served "cancel", Array("")
    ElseIf id = "reconnect" Then
        If Not Application.ActiveWorkbook Is Nothing Then Application.CalculateFull
        ShowLines Served("greet", Array())
    ElseIf mTicket <> "" Then
        ShowLines CfpBusy()
    Else
        StartJob id, fromSheet
    End If
    Exit Sub
Failed:
    ShowFailure Err.Description
End Sub

Public Sub CfpPoll()
    On Error GoTo Failed
    If mTicket <> "" Then FollowJob 0
    Exit Sub
Failed:
    ShowFailure Err.Description
End Sub

' Or Excel would open this file again when the timer is due.
Public Sub CfpAbandonJob()
    If mTicket = "" Then Exit Sub
    On Error Resume Next
    Application.OnTime EarliestTime:=mTimerDue, Procedure:=mTimerMacro, Schedule:=False
    Served "cancel", Array(mTicket)
    Served "poll", Array(mTicket, 0)
    mTicket = ""
    Application.StatusBar = False
End Sub

Private Sub StartJob(ByVal id As String, ByVal fromSheet As Boolean)
    Dim book As Workbook, copyPath As String, original As String, sheetName As String
    Dim question As Variant, reply As Variant, replies As String, asked As Long

    If Served("needs_study", Array(id)) Then
        Set book = Application.ActiveWorkbook
        If book Is Nothing Then
            ShowLines CfpNoWorkbook()
            Exit Sub
        End If
        original = book.FullName
        sheetName = book.ActiveSheet.Name
        copyPath = Served("place_copy", Array(book.Name))
        Application.Calculate
        book.SaveCopyAs copyPath
    End If
    Do
        question = Served("question", Array(id, copyPath, asked, original, Application.DefaultFilePath))
        If question(0) = "none" Then Exit Do
        reply = Answered(question(0), question(1), question(2), question(3), fromSheet)
        If VarType(reply) = vbBoolean Then
            Served "discard_copy", Array()
            Exit Sub
        End If
        ' A tab ends each reply, and a line feed parts its files.
        If IsArray(reply) Then reply = Join(reply, vbLf)
        replies = replies & Replace(CStr(reply), vbTab, " ") & vbTab
        asked = asked + 1
    Loop
    mTicket = Served("start", Array(id, copyPath, original, Application.DefaultFilePath, sheetName, replies))
    FollowJob FIRST_WAIT_SECONDS
End Sub

Private Sub FollowJob(ByVal seconds As Long)
    Dim state As Variant, path As Variant, trouble As String

    state = Served("poll", Array(mTicket, seconds))
    If state(0) = "running" Then
        Application.StatusBar = state(1)
        mTimerDue = Now + TimeSerial(0, 0, 1)
        mTimerMacro = "'" & Replace(ThisWorkbook.Name, "'", "''") & "'!CfpPoll"
        Application.OnTime EarliestTime:=mTimerDue, Procedure:=mTimerMacro
    Else
        mTicket = ""
        Application.StatusBar = False
        For Each path In Split(state(2), vbLf)
            trouble = trouble & vbLf & OpenResult(path)
        Next path
        ShowLines state(1) & trouble
    End If
End Sub

Private Sub ShowFailure(ByVal cause As String)
    CfpAbandonJob
    ShowLines CfpFailed() & vbLf & vbLf & cause
End Sub

Private Function Served(ByVal functionName As String, ByVal values As Variant) As Variant
    Dim answer As Variant

    CfpAsk "cfp_xl.presses", functionName, values, answer
    If IsError(answer) Then Err.Raise 1000, Description:=CfpCause()
    Served = answer
End Function

' False where the user cancels.
Private Function Answered(ByVal kind As String, ByVal prompt As String, ByVal offer As Variant, ByVal fileTypes As String, ByVal fromSheet As Boolean) As Variant
    Select Case kind
        Case "number"
            Answered = Application.InputBox(Prompt:=prompt, Title:="cfp-xl", Default:=offer, Type:=1)
        Case "text"
            Answered = Application.InputBox(Prompt:=prompt, Title:="cfp-xl", Default:=offer, Type:=2)
        Case "choice"
            Answered = ChosenNumber(prompt)
        Case "file", "files"
            Answered = Application.GetOpenFilename(FileFilter:=fileTypes, Title:=prompt, MultiSelect:=(kind = "files"))
        Case "save"
            Answered = Application.GetSaveAsFilename(InitialFileName:=offer, FileFilter:=fileTypes, Title:=prompt)
        Case "folder"
            Answered = ChosenFolder(prompt)
        Case "cell"
            Answered = ChosenCell(prompt, fromSheet)
        Case Else
            Err.Raise 1000, Description:="This workbook's macros cannot ask for a " & kind & "."
    End Select
End Function

' VBA's own box, since Excel's holds only 255 characters.
Private Function ChosenNumber(ByVal prompt As String) As Variant
    Dim typed As String

    typed = InputBox(prompt, "cfp-xl", "1")
    ChosenNumber = IIf(typed = "", False, typed)
End Function

Private Function ChosenFolder(ByVal prompt As String) As Variant
    ChosenFolder = False
    With Application.FileDialog(FOLDER_PICKER)
        .Title = prompt
        If .Show Then ChosenFolder = .SelectedItems(1)
    End With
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
    Dim before As Long, book As Workbook

    before = Application.AutomationSecurity
    Application.AutomationSecurity = MACROS_AS_THE_USER_SET
    On Error Resume Next
    Set book = Application.Workbooks.Open(path)
    OpenResult = Err.Description
    ' Excel skips the start-up macro of a file that a macro opens. Macros that the user has not enabled do not run.
    book.RunAutoMacros xlAutoOpen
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
