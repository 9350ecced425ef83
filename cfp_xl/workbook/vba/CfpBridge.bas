Attribute VB_Name = "CfpBridge"
' Carries a worksheet function's arguments to Python through xlwings, and any failure back as an Excel error.
Option Explicit
Option Private Module

' COM's codes for an argument that was left out and for an error value. As Doubles, xlwings passes them on unchanged.
Private Const OMITTED As Double = -2147352572#
Private Const AN_ERROR As Double = -2146826246#

Private mPython As Object
' Set by a failed start. Other cells then fail at once, until a button is pressed.
Private mGivenUp As Boolean
Private mCause As String

Public Function CfpCall(ByVal functionName As String, ByVal arguments As Variant, Optional ByVal explains As Boolean = False) As Variant
    Dim values As Variant, problem As Variant, answer As Variant, i As Long

    On Error GoTo Failed
    values = Array()
    If UBound(arguments) >= LBound(arguments) Then ReDim values(0 To UBound(arguments) - LBound(arguments))
    For i = 0 To UBound(values)
        If IsMissing(arguments(LBound(arguments) + i)) Then
            values(i) = OMITTED
        Else
            values(i) = PlainValue(arguments(LBound(arguments) + i))
        End If
        problem = FirstProblem(values(i))
        If IsError(problem) Then
            If Not explains Then
                CfpCall = problem
                Exit Function
            End If
            values(i) = AN_ERROR
        End If
    Next i
    CfpAsk "cfp_xl.udf", functionName, values, answer
    CfpCall = WithBlanks(answer)
    Exit Function
Failed:
    CfpCall = CVErr(xlErrValue)
End Function

' The answer is #VALUE! where Python refuses, and #N/A where there is no Python. One that has stopped is started once more.
Public Sub CfpAsk(ByVal moduleName As String, ByVal functionName As String, ByVal values As Variant, ByRef answer As Variant)
    Dim attempt As Long

    For attempt = 1 To 2
        If Not CfpConnect() Then Exit For
        answer = Asked(moduleName, functionName, values)
        If Not mPython Is Nothing Then Exit Sub
    Next attempt
    mGivenUp = True
    answer = CVErr(xlErrNA)
End Sub

' Looking the server up means reading the settings file, so it is kept.
Public Function CfpConnect() As Boolean
    On Error GoTo Failed
#If Mac Then
    Err.Raise 1000, Description:="The functions need Excel for Windows. Use the macro-free .xlsx."
#Else
    If mPython Is Nothing And Not mGivenUp Then Set mPython = XLPy()
#End If
    CfpConnect = Not mPython Is Nothing
    Exit Function
Failed:
    mCause = Err.Description
    mGivenUp = True
End Function

Public Sub CfpTryAgain()
    mGivenUp = False
End Sub

Public Function CfpCause() As String
    CfpCause = mCause
End Function

Private Function Asked(ByVal moduleName As String, ByVal functionName As String, ByVal values As Variant) As Variant
    On Error GoTo Failed
    Asked = mPython.CallUDF(moduleName, functionName, values)
    Exit Function
Failed:
    mCause = Err.Description
    Select Case Err.Number
        ' COM's ways of saying that the other process is gone.
        Case 462, -2147023174, -2147023170, -2147023169, -2147417848, -2147418105, -2147418094, -2147220995
            Set mPython = Nothing
    End Select
    Asked = CVErr(xlErrValue)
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
    ElseIf IsError(value) Then
        FirstProblem = value
    End If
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
