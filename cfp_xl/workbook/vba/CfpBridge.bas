Attribute VB_Name = "CfpBridge"
' Carries a worksheet function's arguments to Python through xlwings, and any failure back as an Excel error.
Option Explicit
Option Private Module

Private Const MODULE_NAME As String = "cfp_xl.udf"
' After a failed start, cells fail at once for this long, and not each after its own wait.
Private Const QUIET_SECONDS As Double = 60

Private mPython As Object
Private mFailed As Boolean
Private mFailedAt As Double
Private mCause As String

Public Function CfpCall(ByVal functionName As String, ByVal arguments As Variant, Optional ByVal explains As Boolean = False) As Variant
    Dim values As Variant, problem As Variant, answer As Variant, i As Long

    On Error GoTo Failed
    values = Array()
    If UBound(arguments) >= LBound(arguments) Then ReDim values(0 To UBound(arguments) - LBound(arguments))
    For i = 0 To UBound(values)
        values(i) = PlainValue(arguments(LBound(arguments) + i))
        problem = FirstProblem(values(i))
        If IsError(problem) Then
            If Not explains Then
                CfpCall = problem
                Exit Function
            End If
            values(i) = Described(values(i))
        End If
    Next i

    If Not CfpConnect() Then
        CfpCall = CVErr(xlErrNA)
    ElseIf Ask(functionName, values, answer) Then
        CfpCall = WithBlanks(answer)
    ElseIf Not HasStopped() Then
        CfpCall = CVErr(xlErrValue)
    ElseIf Not CfpConnect() Then
        CfpCall = CVErr(xlErrNA)
    ElseIf Ask(functionName, values, answer) Then
        CfpCall = WithBlanks(answer)
    Else
        CfpCall = CVErr(xlErrValue)
    End If
    Exit Function
Failed:
    CfpCall = CVErr(xlErrValue)
End Function

' Looking the server up costs some twenty file probes, so it is kept.
Public Function CfpConnect() As Boolean
    If mPython Is Nothing Then
        If mFailed And Abs(Timer - mFailedAt) < QUIET_SECONDS Then
            mFailedAt = Timer
            Exit Function
        End If
        On Error GoTo Failed
        Set mPython = XLPy()
        mFailed = False
    End If
    CfpConnect = True
    Exit Function
Failed:
    mCause = Err.Description
    mFailed = True
    mFailedAt = Timer
End Function

Public Sub CfpTryAgain()
    mFailed = False
End Sub

Public Function CfpCause() As String
    CfpCause = mCause
End Function

Private Function Ask(ByVal functionName As String, ByVal values As Variant, ByRef answer As Variant) As Boolean
    On Error GoTo Failed
    answer = mPython.CallUDF(MODULE_NAME, functionName, values)
    Ask = True
    Exit Function
Failed:
    mCause = Err.Description
    Select Case Err.Number
        ' COM's ways of saying that the other process is gone.
        Case 462, -2147023174, -2147023170, -2147417848, -2147418105, -2147220995
            Set mPython = Nothing
    End Select
End Function

Private Function HasStopped() As Boolean
    HasStopped = mPython Is Nothing
End Function

' Values, never ranges: Python would call back into Excel for each one.
Private Function PlainValue(ByVal argument As Variant) As Variant
    If Not IsObject(argument) Then
        PlainValue = argument
    ElseIf argument.Areas.Count = 1 Then
        PlainValue = argument.Value2
    Else
        PlainValue = CVErr(xlErrRef)
    End If
End Function

' xlwings would hand an error over as a blank, and a row of them would be skipped.
Private Function FirstProblem(ByVal value As Variant) As Variant
    Dim item As Variant

    If IsArray(value) Then
        For Each item In value
            If IsError(item) Then
                FirstProblem = item
                Exit Function
            End If
        Next item
    ElseIf IsMissing(value) Then
        FirstProblem = Empty
    ElseIf IsError(value) Then
        FirstProblem = value
    End If
End Function

Private Function Described(ByVal value As Variant) As String
    Described = "#" & CStr(FirstProblem(value))
End Function

' Excel shows an empty element as 0.
Private Function WithBlanks(ByVal answer As Variant) As Variant
    Dim row As Long, column As Long

    If IsEmpty(answer) Or IsNull(answer) Then
        answer = ""
    ElseIf IsArray(answer) Then
        If HasColumns(answer) Then
            For row = LBound(answer, 1) To UBound(answer, 1)
                For column = LBound(answer, 2) To UBound(answer, 2)
                    If IsEmpty(answer(row, column)) Or IsNull(answer(row, column)) Then answer(row, column) = ""
                Next column
            Next row
        Else
            For row = LBound(answer) To UBound(answer)
                If IsEmpty(answer(row)) Or IsNull(answer(row)) Then answer(row) = ""
            Next row
        End If
    End If
    WithBlanks = answer
End Function

Private Function HasColumns(ByVal values As Variant) As Boolean
    On Error GoTo Flat
    HasColumns = UBound(values, 2) >= LBound(values, 2)
Flat:
End Function
